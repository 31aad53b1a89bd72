plans:
  - id: team
    name: Team
    description: For one office.
    price: 49
    priceId: price_team_monthly
    limits: { seats: 5, projects: 20 }
  - id: company
    name: Company
    description: For all of them.
    price: 1990
    interval: year
    priceId: price_company_yearly
    limits: { seats: unlimited, projects: unlimited }
