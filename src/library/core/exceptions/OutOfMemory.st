"The heap reached its limit, or a single object would be too large. A handler cannot resume."
class OutOfMemory : Error [
    class _raise: text [ (self new messageText: text) signal; _stopWith: text ]
]
