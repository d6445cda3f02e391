"A handler that passes leaves the error uncaught."
[Object error: 'nobody wants this'] on: Error do: [:error | 'seen' print. error pass]
