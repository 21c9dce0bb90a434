import { useId, type ReactNode } from 'react'

type Props<Value extends string> = {
  name: string
  options: Record<Value, string>
  icons?: Record<Value, ReactNode>
  value: Value
  onChange: (value: Value) => void
}

/** A row of radio buttons. */
export function Choice<Value extends string>(props: Props<Value>) {
  const { name, options, icons, value, onChange } = props
  const group = useId()
  return (
    <div className="choice" role="radiogroup" aria-label={name}>
      {(Object.keys(options) as Value[]).map((option) => (
        <label key={option} title={icons && options[option]}>
          <input
            type="radio"
            name={group}
            value={option}
            aria-label={icons && options[option]}
            checked={option === value}
            onChange={() => onChange(option)}
          />
          {icons?.[option] ?? options[option]}
        </label>
      ))}
    </div>
  )
}
