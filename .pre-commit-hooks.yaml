- id: ktmigrate
  name: ktmigrate
  description: Migrates pre-1.0 Kotlin in the files of a commit.
  entry: ktmigrate --write --allow-dirty
  language: node
  files: '\.kts?$'
  require_serial: true
- id: ktmigrate-check
  name: ktmigrate --check
  description: Fails if a file of the commit has pre-1.0 Kotlin.
  entry: ktmigrate --check
  language: node
  files: '\.kts?$'
  require_serial: true
