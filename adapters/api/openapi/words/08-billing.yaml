title: Plans and billing
about: |-
  Show the plans, sell one, and let an owner manage the subscription. An `amount` is in the currency's smallest unit, such as cents. Without
  a payment provider, a checkout is 503 `BILLING_NOT_CONFIGURED`.
operations:
  listPlans: |-
    Gives all that a pricing page needs, in one page. Retired plans are left out.
  createCheckout:
    about: |-
      Gives the address of the payment provider's checkout. Without `orgId` anybody may call it, and paying makes a new organization whose
      buyer gets an activation link.

      With `orgId` it subscribes that organization, and needs the access token of somebody who has `billing:manage`. A trial keeps its days.
      409 `ALREADY_SUBSCRIBED` where the portal is the way to pay, and `PAYMENT_IN_PROGRESS` while a debit is under way.
    answer: {url: "https://checkout.stripe.com/c/pay/cs_test_…"}
  getCheckoutStatus:
    about: |-
      For the page that a buyer returns to, which asks until `status` is `active`. It asks the provider too, so a lost webhook strands
      nobody.
    parameters:
      session_id: ["The checkout's id, which the provider puts in the return address.", cs_test_a1B2c3]
  getSubscription: |-
    For any member, also while the organization is closed. `canSubscribe` says whether a checkout or the portal is the way to pay.
  getUsage: |-
    For any member. Lists the month's count of each quota.
  previewPlanChange: |-
    Needs `billing:manage`, and changes nothing. Pass its `quotedAt` and `amountDue` on to the change, which then charges no more than was
    shown.
  changePlan: |-
    Needs `billing:manage`, and proof of the client or a step-up. An upgrade charges the difference. Choosing the
    present plan takes a scheduled change back. Where `url` is not null, send the owner there.

    409 `OVER_PLAN_LIMIT` where there are more members than seats, `AMOUNT_CHANGED` where it now costs more than `amountDue`,
    `PAYMENT_OVERDUE`, `SUBSCRIPTION_ENDING`, `NO_SUBSCRIPTION`, `PLAN_GRANTED` or `CHANGE_NOT_POSSIBLE`. 402 `PAYMENT_DECLINED` where the
    charge fails.
  cancelSubscription:
    about: |-
      Needs `billing:manage`. The plan lasts until `cancelAt`, or only until `graceEndsAt` if a failed payment is not made good.
      Where `url` is not null, the provider can do this only in its portal: send the
      owner there. 409 `NO_SUBSCRIPTION` where none runs.
    answer: {cancelAt: *later}
  resumeSubscription: |-
    Needs `billing:manage`. The subscription renews again. Where `url` is not null, the provider can do this only in its portal: send the
    owner there.
  openPortal:
    about: |-
      Needs `billing:manage`, and works while the organization is closed. Gives the address of the provider's page for the card, the billing
      address and open invoices.
    answer: {url: "https://billing.stripe.com/p/session/…"}
  getStatement: |-
    Needs `billing:manage`, and asks the payment provider. What the provider cannot give is null or 0. Amounts are in the currency's
    smallest unit.
  listInvoices: |-
    Needs `billing:manage`. They come from the payment provider, the newest first. The list is empty where the provider cannot give them.
  receiveStripeEvent:
    about: |-
      The address of your Stripe webhook endpoint. It answers 200 once the event is stored, and 400 `INVALID_SIGNATURE` to anybody but
      Stripe. Only the ids are taken from an event, so order and duplicates do not matter.
    parameters:
      Stripe-Signature: ["Stripe's signature of the body."]
  receivePaymentEvent: |-
    The address of the webhook at Polar, or at the provider of your own adapter. It answers 200 once the event is stored, and 400
    `INVALID_SIGNATURE` where the provider's signature does not verify.
shapes:
  Plan:
    id: ["The plan's id, to send as `planId`.", professional]
    name: ["Its name.", Professional]
    description: ["A sentence about it.", For growing teams.]
    price: ["The `price` of the first of `prices`.", 79]
    amount: ["The `amount` of the first of `prices`.", 7900]
    currency: ["The ISO 4217 code of all its prices.", USD]
    interval: ["The `interval` of the first of `prices`.", month]
    limits: ["Its limits by name. -1 is unlimited. `seats` is enforced here, and the others are for your app.", {seats: 10}]
    prices: ["A price for each interval in which it is sold."]
    perSeat: ["Whether the price is for each member.", false]
    free: ["Whether this is the free plan, which has no checkout.", false]
    recommended: ["Whether a pricing page should point it out.", true]
    contactUrl: ["A link to show in place of the checkout, or null.", null]
    features: ["The names that the check's `feature` asks about.", [api]]
    highlights: ["Further lines to show.", [Priority support]]
    quotas: ["What may be used each month, by meter. -1 is unlimited.", {api_calls: 100000}]
    labels: ["Words for each of its limits, quotas and features.", {seats: {one: seat, other: seats}}]
  PlanPrice:
    interval: ["How often it is charged.", month]
    price: ["The price in whole units, for showing.", 79]
    amount: ["The price in the currency's smallest unit.", 7900]
    savingPercent: ["What it saves against paying by the plan's shortest interval.", 0]
  Label:
    one: ["The words for one.", seat]
    other: ["The words for any other number.", seats]
  CheckoutInput:
    planId: &plan ["The id of the plan.", professional]
    interval: &interval ["How often to pay. By default the shortest interval that the plan has."]
    email: ["The buyer's address. The provider asks where it is left out.", *email]
    businessName: ["The new organization's name. The provider asks where it is left out.", Acme]
    orgId: ["An existing organization to subscribe, instead of making one."]
    returnTo: ["Where the buyer ends up after activating or signing in: a path, or an address on an allowed origin."]
  CheckoutStatus:
    status: ["`pending` until the payment is there, `provisioning` while the organization is made, and then `active`. `not_configured` without a payment provider.", pending]
    payment: ["Why it is `pending`. `processing` is a delayed payment such as a bank debit, and `refused` one that bought no access and is owed back.", open]
  Received:
    received: ["Always true.", true]
  Seats:
    billed: ["The enabled members who have a seat. A plan that is sold by the seat bills these.", 3]
    withoutSeat: ["The enabled members beyond the limit.", 0]
    invited: ["The open invitations.", 1]
    taken: ["`billed` and `invited` together. Nobody else can be invited once this reaches the limit.", 4]
    limit: ["The plan's seats, or -1 for no limit.", 5]
  Subscription:
    seats: ["How many of the plan's seats are taken."]
    status: ["The organization's status. Members have access while it is `trialing`, `active` or `past_due`.", active]
    plan: ["The id of the plan that holds now, or null.", professional]
    planSource: ["Why that plan holds. A grant wins over a subscription, that over a trial, and that over the free plan.", subscription]
    limits: ["The plan's limits by name. -1 is unlimited.", {seats: 10}]
    features: ["The plan's features.", [api]]
    interval: ["How often the running subscription is charged, or null.", month]
    quantity: ["How many seats it is charged for: 1 unless the plan is by the seat. Null where none runs.", 1]
    nextPlan: ["The plan that a scheduled change leads to, or null.", null]
    nextInterval: ["The interval that a scheduled change leads to, or null.", null]
    trialEndsAt: ["The end of the trial, or null.", null]
    graceEndsAt: ["When the plan is lost unless a failed payment is made good, or null.", null]
    grantEndsAt: ["The end of a granted plan, or null.", null]
    currentPeriodEnd: ["The end of the billing period, or null.", *later]
    cancelAt: ["When a cancelled subscription ends, or null.", null]
    collectionPaused: ["Whether payments are paused at the provider. Access goes on meanwhile.", false]
    collectionResumesAt: ["When they resume, or null.", null]
    canSubscribe: ["True where a checkout is the way to pay, and not the portal.", false]
  Changed:
    url: ["Where it is not null, the change is still to be paid for or made on this page of the provider's.", null]
  PlanChoiceInput:
    planId: *plan
    interval: *interval
  PlanChangeInput:
    quotedAt: ["The preview's `quotedAt`. For an hour, the change is charged as of that moment."]
    amountDue: ["The preview's `amountDue`. A change that would cost more is refused."]
  Quote:
    planId: ["The plan that the change leads to.", professional]
    interval: ["Its interval, or null for the free plan.", month]
    quantity: ["How many seats it will be charged for.", 1]
    timing: ["`now` for an upgrade, `period_end` for a downgrade, `unchanged` for the present plan, and `portal` where only the provider's portal can change it.", now]
    effectiveAt: ["When the plan would hold.", *now]
    amountDue: ["What would be charged now, in the currency's smallest unit.", 3871]
    recurringAmount: ["What each later period would cost, in the same unit.", 7900]
    credit: ["What would be left of the old plan after the new one is paid. It pays for later invoices.", 0]
    currency: ["The ISO 4217 code of these amounts.", USD]
    estimated: ["Whether `amountDue` is an estimate rather than the provider's own figure.", false]
    quotedAt: ["The moment that the figures are for.", *now]
    excess: ["What is over the new plan's limits. The change is refused until this is empty.", []]
  Excess:
    limit: ["The limit's name.", seats]
    used: ["How many there are.", 7]
    allowed: ["How many the new plan allows.", 5]
    message: ["A sentence that says what must go.", Remove 2 members first.]
  Statement:
    nextInvoice: ["What is charged next if nothing changes, or null. On a yearly plan that can be an invoice for added seats."]
    credit: ["What the organization has to its name. It pays for invoices until it is used up.", 0]
    currency: ["The ISO 4217 code of all amounts here, or null.", USD]
    waitingPayment: ["An upgrade that holds once it is paid, or null.", null]
    invoiceEmail: ["Where the provider sends invoices, or null.", *email]
  NextInvoice:
    date: ["When it is issued.", *later]
    lines: ["Up to 12, which add up to `total`. Where there are more, the first sums up the earliest."]
    total: ["The sum, with any discount and tax.", 7900]
    amountDue: ["What is charged after the credit.", 7900]
  InvoiceLine:
    description: ["What it is for, in the provider's words.", "1 × Professional"]
    amount: ["It is negative for time that is given back.", 7900]
  WaitingPayment:
    planId: ["The plan that the upgrade leads to, or null where no plan has its price.", professional]
    interval: ["Its interval, or null.", month]
    amountDue: ["What is to be paid.", 3871]
    url: ["Where the owner pays or confirms it, or null.", "https://invoice.stripe.com/i/…"]
    expiresAt: ["When the provider drops the upgrade, or null.", *later]
  Invoice:
    id: ["The provider's id for it.", in_1Qx2Yz]
    number: ["The number on it, or null.", A1B2C3-0001]
    issuedAt: ["Its date.", *earlier]
    amount: ["Its total, in the currency's smallest unit.", 7900]
    currency: ["An ISO 4217 code.", USD]
    status: ["Whether it is still to be paid.", paid]
    url: ["Its page at the provider, or null.", "https://invoice.stripe.com/i/…"]
    pdfUrl: ["Its PDF, or null.", null]
  Usage:
    meter: ["The quota's name.", api_calls]
    used: ["How much was counted this month.", 825]
    limit: ["The plan's quota. -1 is unlimited.", 1000]
    remaining: ["How much is left. -1 is unlimited.", 175]
    resetsAt: ["When the count starts anew. The month follows the billing date.", *later]
