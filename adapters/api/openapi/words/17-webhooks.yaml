title: Webhooks
about: |-
  Add the endpoints that events are posted to, and see what each has taken. One that is slow or down delays no other, and is retried for 30 days.
operations:
  adminListWebhooks: |-
    Lists them without their secrets. The last is that of `WEBHOOK_URL`, if it is set.
  adminCreateWebhook:
    about: |-
      The endpoint gets the events from now on. Verify them with `secret`, which is shown only now, and any Standard Webhooks library.
      409 `TOO_MANY_WEBHOOKS` beyond 20 endpoints.
    answer: {secret: "whsec_…"}
  adminGetWebhook: |-
    Gives the endpoint without its secret, and says whether it is failing.
  adminUpdateWebhook: |-
    Fields that are left out stay. Events that are waiting go to the new URL. 409 `WEBHOOK_FROM_SETTINGS` for the endpoint of `WEBHOOK_URL`.
  adminRotateWebhookSecret:
    about: |-
      During the overlap each request has a signature from the old secret and one from the new, so your app can switch at any moment.
      409 `TOO_MANY_SECRETS` while five still sign, and `WEBHOOK_FROM_SETTINGS` for the endpoint of `WEBHOOK_URL`.
    answer: {secret: "whsec_…"}
  adminTestWebhook: |-
    Posts one signed event of the type `webhook.test`, and waits up to 15 seconds for the answer. It is not retried, and not listed among the
    deliveries. 409 `REHEARSAL` in a copy that was restored for practice.
  adminListDeliveries:
    about: |-
      Lists the newest first. One that was delivered is kept for 7 days, and one that failed for 30.
    parameters:
      state: ["Lists only those that are `queued`, `retrying`, `delivered` or `failed`."]
  adminReplayWebhook: |-
    Queues every delivery that is `retrying` or `failed` at once. Each keeps its `webhook-id`.
  adminReplayDelivery: |-
    Queues it at once, whatever its state. It keeps its `webhook-id`.
  adminDeleteWebhook: |-
    Drops the events that wait for it too. 409 `WEBHOOK_FROM_SETTINGS` for the endpoint of `WEBHOOK_URL`, while that is set.
shapes:
  NewWebhookInput:
    url: &url ["Where to post: HTTPS at a public address, or either protocol at an address in `OUTBOUND_ALLOW`.", "https://app.example.com/webhooks"]
    events: ["Types, and prefixes that end in `*`. Leave it out for every event.", &events ["membership.created", "user.*"]]
  WebhookInput:
    url: *url
    events: ["Types, and prefixes that end in `*`. A `*` alone is every event.", *events]
  Webhook:
    id: ["The endpoint's id. That of `WEBHOOK_URL` is `settings`.", *id]
    url: ["Where events are posted. `WEBHOOK_URL` is shown without its query and password.", "https://app.example.com/webhooks"]
    events: ["The types and prefixes that it takes.", *events]
    secret: ["Its signing secret. It is here only when it has just been made."]
    overlapUntil: ["When the secret that was replaced stops signing."]
    waiting: ["How many deliveries are queued or will be retried.", 0]
    failingSince: ["Since when every attempt has failed."]
    lastError: ["Why the last attempt failed, while it is failing."]
    createdAt: ["When it was added.", *earlier]
  WebhookRotationInput:
    overlapHours: ["How long the old secret goes on signing, from 0 to 168. The default is 24.", 24]
  WebhookTest:
    delivered: ["Whether the endpoint answered 2xx.", true]
    failure: ["Why it did not."]
  Delivery:
    id: ["The delivery's id.", *id]
    eventId: ["The event's id, which the request has as `webhook-id`.", *id]
    type: ["The event's type.", user.created]
    state: ["`queued` has not been tried yet, and `failed` was given up after 30 days.", delivered]
    attempts: ["How often it was posted.", 1]
    lastError: ["Why the last attempt failed."]
    queuedAt: ["When it was queued, or last replayed.", *now]
    dueAt: ["The earliest time of the next attempt."]
    endedAt: ["When it was delivered or given up.", *now]
  ReplayInput:
    since: ["Also sends again what the endpoint took from this time on.", *earlier]
  Replay:
    queued: ["How many deliveries were queued.", 12]
