// What Maven 3.8 and 3.9 print, shortened.
const FAILED = '[ERROR] Failed to execute goal on project app: Could not';

export const PRINTED = {
  lostParent: `${FAILED} resolve dependencies for project own:app:pom:1: Failed to collect dependencies at a:user:jar:1 -> a:b:jar:2: Failed to read artifact descriptor for a:b:jar:2: Could not find artifact a:gone:pom:3 in m (file:/m) -> [Help 1]`,
  lostParentInLines: `${FAILED} collect dependencies for project own:app:pom:1
[ERROR] Failed to read artifact descriptor for a:b:jar:2
[ERROR] \tCaused by: The following artifacts could not be resolved: a:gone:pom:3 (absent): Could not find artifact a:gone:pom:3 in m (file:/m)
[ERROR] -> [Help 1]`,
  emptyRange: `${FAILED} resolve dependencies for project own:app:pom:1: Failed to collect dependencies at a:b:jar:[1,2): No versions available for a:b:jar:[1,2) within specified range -> [Help 1]`,
  badRange:
    '[ERROR] org.apache.maven.project.artifact.InvalidDependencyVersionException: Invalid version: [1 found for: Dependency: a:b in project: own:app:pom:1. Reason: Unbounded range: [1 for project own:app:pom:1 at /run/copy-0/pom.xml -> [Help 2]',
  inheritedFault: `\u001b[0m[ERROR] The build could not read 1 project -> [Help 1]
[ERROR]   The project own:app:1 (/run/copy-1/pom.xml) has 1 error
[ERROR]     'dependencies.dependency.version' for a:b:jar is missing. @ own:all:1, /run/copy-0/pom.xml, line 5, column 13
[ERROR] To see the full stack trace of the errors, re-run Maven with the -e switch.`,
  badSettings:
    '[ERROR] Error executing Maven.\n[ERROR] 1 problem was encountered while building the effective settings',
};

export const TREE = String.raw`own:app:pom:1
+- a:user:test-jar:tests:1:test
|  +- a:b:jar:2:test (version managed from [1,3))
|  +- (a:c:jar:2:test - version managed from 1; omitted for duplicate)
|  \- jdk:tools:jar:1:system
\- a:c:jar:2:compile`;
