// JUnit 4's listener is a class, which no proxy can extend. This is its outline, as for Description.
package org.junit.runner.notification

import org.junit.runner.Description

class Failure

open class RunListener {
    open fun testStarted(test: Description) {}
    open fun testFinished(test: Description) {}
    open fun testIgnored(test: Description) {}
    open fun testFailure(failure: Failure) {}
    open fun testAssumptionFailure(failure: Failure) {}
}
