"Private: what a handler makes `on:do:` answer to have it run again."
class Retry [
    | _block |
    block [ ^_block ]
    block: block [ _block := block ]
    _isRetry [ ^true ]
]
