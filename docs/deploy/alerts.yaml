# Alert rules for Prometheus. They expect a scrape job that is named foyer.
# Each replica reports the same figures about the database, so those rules take the maximum.
groups:
  - name: foyer
    rules:
      - alert: FoyerDown
        expr: up{job="foyer"} == 0
        for: 2m
        labels: { severity: page }
        annotations:
          summary: "Foyer at {{ $labels.instance }} does not answer."

      - alert: FoyerWithoutDatabase
        expr: up{job="foyer"} == 1 unless on (instance) foyer_failed_jobs
        for: 2m
        labels: { severity: page }
        annotations:
          summary: "Foyer at {{ $labels.instance }} cannot use its database. Its /readyz says why."

      - alert: FoyerFailsRequests
        expr: >-
          sum(rate(foyer_http_request_duration_seconds_count{status=~"5.."}[5m]))
          / sum(rate(foyer_http_request_duration_seconds_count[5m])) > 0.01
        for: 5m
        labels: { severity: page }
        annotations:
          summary: "More than one request in a hundred gets a 5xx."

      - alert: FoyerQueueIsLate
        expr: max by (queue) (foyer_oldest_job_seconds) > 900
        for: 5m
        labels: { severity: ticket }
        annotations:
          summary: "The queue {{ $labels.queue }} is over 15 minutes behind. Look at the failed jobs in the console."

      - alert: FoyerOwesRefunds
        expr: max(foyer_refunds_owed) > 0
        labels: { severity: ticket }
        annotations:
          summary: "A payment bought no access, and must be refunded. The console lists it."

      - alert: FoyerHasPaymentProblems
        expr: max(foyer_payment_problems) > 0
        labels: { severity: ticket }
        annotations:
          summary: "A payment is disputed, or an invoice could not be issued. The console lists it."
