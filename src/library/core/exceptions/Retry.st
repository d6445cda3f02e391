"Private: what a handler makes `on:do:` answer to have it run again, or `signal` to have it
run a block instead."
class Retry [
    | _block |
    block [ ^_block ]
    block: block [ _block := block ]
    _isRetry [ ^true ]
]
