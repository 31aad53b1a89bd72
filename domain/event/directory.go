package event

// What happens to an organization's directory. Those that begin with organization are published.
const (
	DirectoryConnected    Type = "organization.scim_token_created"
	DirectoryDisconnected Type = "organization.scim_token_deleted"
	DirectoryPaused       Type = "scim.token_paused"
	EmailProposed         Type = "account.email_proposed"
	GroupCreated          Type = "scim.group_created"
	GroupRenamed          Type = "scim.group_renamed"
	GroupDeleted          Type = "scim.group_deleted"
)
