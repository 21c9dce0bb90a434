import { labeller } from '../shared/labels'

export const proposalsLabels = {
  proposal: 'Proposed edit',
  proposalArriving: 'Writing…',
  proposalReady: 'A proposed edit is ready.',
  proposalOutdated: 'Out of date: this text has changed.',
  proposalFailed: 'It could not be finished. Your text is unchanged.',
  proposalAccept: 'Accept',
  proposalReject: 'Discard',
  proposalAccepted: 'Edit accepted.',
  proposalRemoves: 'removes',
  proposalAdds: 'adds',
}

export const label = /* @__PURE__ */ labeller(proposalsLabels)
