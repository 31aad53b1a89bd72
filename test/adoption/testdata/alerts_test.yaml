rule_files: [../../../docs/deploy/alerts.yaml]
tests:
  - interval: 1m
    input_series:
      - { series: 'up{job="foyer", instance="well"}', values: "1+0x20" }
      - { series: 'foyer_failed_jobs{job="foyer", instance="well"}', values: "0+0x20" }
      - { series: 'up{job="foyer", instance="gone"}', values: "0+0x20" }
      - { series: 'up{job="foyer", instance="cut"}', values: "1+0x20" }
      - { series: 'foyer_http_request_duration_seconds_count{status="200"}', values: "0+100x20" }
      - { series: 'foyer_http_request_duration_seconds_count{status="503"}', values: "0+2x20" }
      - { series: 'foyer_oldest_job_seconds{queue="events"}', values: "900+60x20" }
      - { series: 'foyer_oldest_job_seconds{queue="mail"}', values: "30+0x20" }
      - { series: foyer_refunds_owed, values: "1+0x20" }
      - { series: foyer_payment_problems, values: "0+0x20" }
    alert_rule_test:
      - alertname: FoyerDown
        eval_time: 15m
        exp_alerts:
          - exp_labels: { severity: page, job: foyer, instance: gone }
            exp_annotations: { summary: "Foyer at gone does not answer." }
      - alertname: FoyerWithoutDatabase
        eval_time: 15m
        exp_alerts:
          - exp_labels: { severity: page, job: foyer, instance: cut }
            exp_annotations: { summary: "Foyer at cut cannot use its database. Its /readyz says why." }
      - alertname: FoyerFailsRequests
        eval_time: 15m
        exp_alerts:
          - exp_labels: { severity: page }
            exp_annotations: { summary: "More than one request in a hundred gets a 5xx." }
      - alertname: FoyerQueueIsLate
        eval_time: 15m
        exp_alerts:
          - exp_labels: { severity: ticket, queue: events }
            exp_annotations: { summary: "The queue events is over 15 minutes behind. Look at the failed jobs in the console." }
      - alertname: FoyerOwesRefunds
        eval_time: 15m
        exp_alerts:
          - exp_labels: { severity: ticket }
            exp_annotations: { summary: "A payment bought no access, and must be refunded. The console lists it." }
      - { alertname: FoyerHasPaymentProblems, eval_time: 15m, exp_alerts: [] }
