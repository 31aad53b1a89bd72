title: SCIM
about: |-
  An organization's directory, such as Entra ID or Okta, calls these with the bearer token from `POST /api/orgs/{org}/scim/token`. They
  follow SCIM 2.0 (RFC 7644), in its bodies and its errors. There is no `/Bulk`, `/Me`, `/.search`, sorting or ETag.
endpoints:
  GET /scim/v2/Users:
    summary: List users
    about: "`filter` takes `eq`, `and` and `or` on `id`, `externalId`, `userName`, `emails.value`, `active` and `manager`. Page with `startIndex` and `count`, up to 200. `/scim/v2/Users/{id}` reads one."
    curl: [/scim/v2/Users, &bearer '-H "Authorization: Bearer $SCIM_TOKEN"']
  POST /scim/v2/Users:
    summary: Add a user
    about: Makes them a member, and an account without a password if they have none. The address must be on a verified domain. 409 for a duplicate, and 403 where the organization is full or closed.
    curl: [/scim/v2/Users, *bearer, "--json '{\"userName\": \"books@example.com\"}'"]
  PATCH /scim/v2/Users/{id}:
    summary: Change or deactivate a user
    about: "`active: false` ends the membership from the next request, and frees the seat. `PUT` replaces the user, and `DELETE` removes them. The account follows a new name or address, unless it is also in another organization, where its user confirms the address. Removing the last owner is 403."
    curl: [/scim/v2/Users/USER_ID, -X PATCH, *bearer, "--json '{\"Operations\": [{\"op\": \"replace\", \"path\": \"active\", \"value\": false}]}'"]
  GET /scim/v2/Groups:
    summary: List groups
    about: "`filter` takes `id`, `externalId`, `displayName` and `members.value`. `/scim/v2/Groups/{id}` reads one."
    curl: [/scim/v2/Groups, *bearer]
  POST /scim/v2/Groups:
    summary: Add a group
    about: Its members get the role that the connection's `groupRoles` gives to its `displayName` or `externalId`. Groups do not nest.
    curl: [/scim/v2/Groups, *bearer, "--json '{\"displayName\": \"Finance\"}'"]
  PATCH /scim/v2/Groups/{id}:
    summary: Change a group's members
    about: Answers 204, and the members' roles follow. `PUT` replaces the group, and `DELETE` removes it.
    curl: [/scim/v2/Groups/GROUP_ID, -X PATCH, *bearer, "--json '{\"Operations\": [{\"op\": \"add\", \"path\": \"members\", \"value\": [{\"value\": \"USER_ID\"}]}]}'"]
  GET /scim/v2/ServiceProviderConfig:
    summary: Say what is supported
    about: With `/scim/v2/ResourceTypes` and `/scim/v2/Schemas`, this describes the resources and their attributes.
    curl: [/scim/v2/ServiceProviderConfig, *bearer]
