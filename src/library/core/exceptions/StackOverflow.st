"Calls went too deep. A handler runs in a reserve of stack, and cannot resume."
class StackOverflow : Error [
    class _raise: text [ (self new messageText: text) signal; _stopWith: text ]
]
