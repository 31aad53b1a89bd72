package connections

const SealPurpose = "connection"
