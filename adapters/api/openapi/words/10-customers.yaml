title: Customers
about: |-
  An organization's own customers, and their wholesale terms. Staff manage them below `/api/orgs/{org}`, and the customers themselves call
  below `/org/{slug}`.
operations:
  listCustomers:
    about: |-
      Needs `customer:manage`. Without a filter it lists them all.
    parameters:
      q: ["Text to find in a name or an address."]
      wholesale: ["Only those whose application is `pending`, `approved` or `rejected`, or who have made `none`."]
  updateCustomer:
    about: |-
      Needs `customer:manage`. Disabling ends the customer's sessions.
    answer: {disabled: true}
  approveWholesale: |-
    Needs `customer:manage`. The customer becomes `wholesale`, and is mailed. 409 `NOT_PENDING` unless the application is pending, or
    approved with other terms.
  rejectWholesale:
    about: |-
      Needs `customer:manage`. The customer is `retail`, is mailed the reason, and can apply again. 409 `NOT_PENDING` unless the application
      is pending or approved.
    answer: {accountType: retail, wholesale: {status: rejected, reason: We do not ship to your region.}}
  getPublicIdentity: |-
    For a storefront's sign-in page. 403 `ORG_SUSPENDED` while the organization is closed.
  applyForWholesale: |-
    For a signed-in customer. The staff who have `customer:manage` are mailed. 409 `ALREADY_APPLIED` while an application is pending or
    approved.
  getWholesaleStatus: |-
    For a signed-in customer. `status` is `none` where they have not applied.
shapes:
  Customer:
    disabled: ["Whether the customer is shut out.", false]
    accountType: ["`wholesale` while an application is approved.", wholesale]
    wholesale: ["Their application for trade terms.", {status: approved, companyName: Corner Cafe, businessType: Cafe, paymentTerms: Net 30, priceList: trade}]
    createdAt: ["When they signed up.", *earlier]
    lastSignInAt: ["When they last signed in, or null.", *now]
  Wholesale:
    status: ["Where the application stands.", pending]
    companyName: &company ["The customer's company.", Corner Cafe]
    businessType: &business ["Its kind of business, in the customer's words.", Cafe]
    taxId: &tax ["Its tax id."]
    paymentTerms: ["The terms that were granted."]
    priceList: ["The price list that was granted."]
    reason: ["Why it was rejected."]
  ApplyInput:
    companyName: *company
    businessType: *business
    taxId: *tax
  DisabledInput:
    disabled: ["True shuts the customer out, and false lets them in again. Null is refused.", true]
  ApproveInput:
    paymentTerms: ["The payment terms, as text that the check passes to your app.", Net 30]
    priceList: ["The name of a price list, which the check passes to your app.", trade]
  RejectInput:
    reason: ["Why, in words that the customer will read.", We do not ship to your region.]
  PublicIdentity:
    name: ["The organization's name.", Acme]
    slug: ["Its slug.", acme]
    avatarUrl: ["The address of its picture, or null.", null]
