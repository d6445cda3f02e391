"Private: a stack of frames that can wait while another runs. Each process has one, and so has each
generator, which runs as a part of the process that reads it. The VM reads these fields by name."
class Fiber [
    "While a generator's runs, _caller is the reader's. While it waits, _innermost is the one to go
    on in: its own, or that of a generator which it reads. _errand is a block for the reader to run."
    | _index _process _caller _innermost _body _exit _errand _reply |

    class mainOf: process [ ^(self basicNew _for: process running: nil) _addMain ]
    class for: process running: block [ ^(self basicNew _for: process running: block) _add ]

    process [ ^_process ]
    isCalled [ ^_caller ~~ nil ]
    isFinished [ ^_body == nil ]

    "Goes on in this fiber, until another switches back."
    enter [
        | nesting |
        nesting := Nesting innermost.
        self _switch.
        Nesting innermost: nesting
    ]
    enterForGood <primitive:#Fiber_SWITCH_FOR_GOOD>

    "Runs this fiber as a part of the active process, until it yields or ends."
    call [ self _resume. _errand == nil ifFalse: [self _runErrands] ]
    yield [ _innermost := _process _fiber. self _leaveCaller enter ]

    "Has the caller run a block, and then runs the block that that answers."
    ask: errand [ _errand := errand. self yield. ^_reply value ]

    "Unwinds this fiber, which is running, and then has the caller run a block."
    exitThen: errand [ _errand := errand. _exit value ]

    "As `exitThen:`, when no cleanup is left."
    finishThen: errand [
        _errand := errand.
        _body := _exit := _reply := nil.
        _caller == nil ifTrue: [_process _end] ifFalse: [self _leaveCaller enterForGood]
    ]

    _for: process running: block [ _process := process. _body := block. _innermost := self ]
    _add <primitive:#Fiber_ADD>
    _addMain <primitive:#Fiber_ADD_MAIN>
    _switch <primitive:#Fiber_SWITCH> [ Processor _refuseSwitchFrom: self _running ]
    _running <primitive:#Fiber_RUNNING>
    _run [
        "Sent by the VM."
        Nesting innermost: nil.
        self _runBody.
        self finishThen: _errand
    ]
    _runBody [ _exit := [^nil]. _body value ]
    _resume [
        _process := Processor activeProcess.
        _caller := _process _fiber.
        _process _fiber: _innermost.
        _innermost enter
    ]
    _leaveCaller [
        | caller |
        _process _fiber: (caller := _caller).
        _caller := nil.
        ^caller
    ]
    _runErrands [
        | errand |
        [(errand := _errand) == nil] whileFalse: [
            _errand := nil.
            self isFinished ifTrue: [^errand value].
            _reply := errand ifCurtailed: [_reply := _exit. self call].
            self _resume]
    ]
]
