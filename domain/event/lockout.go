package event

// LockoutLifted records that support ended a lockout. It stays in the audit log.
const LockoutLifted Type = "admin.lockout_lifted"
