// An outline to compile against. The project's JUnit comes first on the classpath.
package org.junit.runner

class Description
