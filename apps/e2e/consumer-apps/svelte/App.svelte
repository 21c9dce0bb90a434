<script>
  let text = $state('- one')
  let inner = $state('two')
  let shown = $state(true)
  let locked = $state(false)
  let ticks = $state(0)
  let child = $state('')
  window.setChild = (text) => (child = text)
  window.tick = () => ticks++
  const options = { onSend: () => (text = '') }
</script>

{#if shown}
  <md-input
    value={text}
    oninput={(event) => (text = event.target.value)}
    aria-label="Text"
    toolbar="bold"
    disabled={locked}
    {options}
  ></md-input>
{/if}
<output id="text">{text}</output>
<md-preview value={text}></md-preview>
<md-input><textarea id="inner" bind:value={inner} class="tick-{ticks}"></textarea></md-input>
<output id="inner-text">{inner}</output>
<md-preview id="bound">{child}</md-preview>
<md-input id="bound-field" readonly={locked}>{child}</md-input>
<md-input id="keyed">{#key child}<textarea value={child}></textarea>{/key}</md-input>
<button id="toggle" onclick={() => (shown = !shown)}>Toggle {ticks}</button>
<button id="lock" onclick={() => (locked = !locked)}>Lock</button>
