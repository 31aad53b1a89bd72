package idp

const SealPurpose = "connection"
