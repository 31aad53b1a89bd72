# Values that the other files of this package share, so that the examples tell one story.
examples:
  - &user 019b4f6e-52a1-7c3d-8e4f-0a1b2c3d4e5f
  - &org 019b4f6e-52a3-7d10-9b7a-6c5d4e3f2a10
  - &id 019b5a20-81c4-7e92-a3f6-1d0c9b8a7e64
  - &email owner@example.com
  - &colleague books@example.com
  - &password violet-kettle-Morning-42
  - &token TOKEN_FROM_THE_LINK
  - &earlier "2027-01-24T09:30:00Z"
  - &now "2027-01-31T12:00:00Z"
  - &later "2027-02-24T09:30:00Z"
