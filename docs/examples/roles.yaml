roles:
  editor: [member:read, member:invite, article:read, article:write]
  reader: [article:read]
