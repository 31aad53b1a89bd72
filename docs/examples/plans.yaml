plans:
  - id: free
    name: Free
    description: For trying things out.
    free: true
    limits: { seats: 2, projects: 3 }
    quotas: { api_calls: 1000 }
  - id: team
    name: Team
    description: For one office.
    recommended: true
    trial: true
    perSeat: true
    prices:
      month: { price: 12, priceId: price_team_month }
      year: { price: 120, priceId: price_team_year }
    limits: { seats: 5, projects: 20 }
    quotas: { api_calls: 100000 }
    features: [api]
  - id: business
    name: Business
    description: For all of them.
    prices:
      month: { price: 199, priceId: price_business_month }
      year: { price: 1990, priceId: price_business_year }
    limits: { seats: unlimited, projects: unlimited }
    quotas: { api_calls: 5000000 }
    features: [api, sso]
    highlights: [Priority support]
  - id: enterprise
    name: Enterprise
    description: On your own terms.
    contactUrl: mailto:sales@example.com
    limits: { seats: unlimited, projects: unlimited }
    quotas: { api_calls: unlimited }
    features: [api, sso]
    highlights: [Invoicing, A named contact]
  - id: early
    name: Early
    retired: true
    price: 5
    priceId: price_early
    limits: { seats: 5, projects: 10 }
    quotas: { api_calls: 10000 }
labels:
  projects: { one: project, other: projects }
  api_calls: { one: API call, other: API calls }
