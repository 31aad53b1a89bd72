rule_files: [../../../docs/deploy/alerts.yaml]
tests:
  - input_series:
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
    promql_expr_test:
      - expr: ALERTS{alertstate="firing"}
        eval_time: 15m
        exp_samples:
          - { value: 1, labels: 'ALERTS{alertname="FoyerDown", alertstate="firing", severity="page", job="foyer", instance="gone"}' }
          - { value: 1, labels: 'ALERTS{alertname="FoyerWithoutDatabase", alertstate="firing", severity="page", job="foyer", instance="cut"}' }
          - { value: 1, labels: 'ALERTS{alertname="FoyerFailsRequests", alertstate="firing", severity="page"}' }
          - { value: 1, labels: 'ALERTS{alertname="FoyerQueueIsLate", alertstate="firing", severity="ticket", queue="events"}' }
          - { value: 1, labels: 'ALERTS{alertname="FoyerOwesRefunds", alertstate="firing", severity="ticket"}' }
