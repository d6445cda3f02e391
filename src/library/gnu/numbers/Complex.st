"A complex number, from the package of that name. One with no imaginary part is a real number."
class Complex : Number [
    | _re _im |

    "A number by its parts, or in polar coordinates; the imaginary unit."
    class real: re imaginary: im [
        (re isComplex or: [im isComplex]) ifTrue: [^re + im i].
        im = 0 ifTrue: [^re].
        ^re generality > im generality
            ifTrue: [self realResult: re imaginary: (re coerce: im)]
            ifFalse: [self realResult: (re generality = im generality ifTrue: [re] ifFalse: [im coerce: re]) imaginary: im]
    ]
    class realResult: re imaginary: im [ ^im = 0 ifTrue: [re] ifFalse: [self basicNew setReal: re imaginary: im] ]
    class rho: distance theta: angle [ ^self realResult: distance * angle cos imaginary: distance * angle sin ]
    class i [ ^self realResult: 0 imaginary: 1 ]
    class new [ ^self shouldNotImplement ]
    setReal: re imaginary: im [ _re := re. _im := im ]

    "The parts, and the polar coordinates."
    real [ ^_re ]
    imaginary [ ^_im ]
    abs [ ^self _longer * (self _slope squared + 1) sqrt ]
    absSquared [ ^_re squared + _im squared ]
    arg [ ^_im arcTan: _re ]

    "Arithmetic. The last digits are gst's: a product takes three multiplications, and a quotient is
    by Smith's method, which does not overflow on the way."
    + other [ ^self _re: _re + other real im: _im + other imaginary ]
    - other [ ^self _re: _re - other real im: _im - other imaginary ]
    * other [
        | reals imaginaries |
        other isComplex ifFalse: [^self _re: _re * other im: _im * other].
        reals := _re * other real.
        imaginaries := _im * other imaginary.
        ^self _re: reals - imaginaries im: _re + _im * (other real + other imaginary) - reals - imaginaries
    ]
    / other [
        | c d ratio divisor |
        other isComplex ifFalse: [^self _re: _re / other im: _im / other].
        c := other real.
        d := other imaginary.
        c abs > d abs ifTrue: [
            ratio := d / c.
            divisor := d * ratio + c.
            ^self _re: _im * ratio + _re / divisor im: _im - (_re * ratio) / divisor].
        ratio := c / d.
        divisor := c * ratio + d.
        ^self _re: _re * ratio + _im / divisor im: _im * ratio - _re / divisor
    ]
    reciprocal [ ^1 / self ]
    conjugate [ ^self _re: _re im: _im negated ]
    i [ ^self _re: _im negated im: _re ]

    "Equality; order, which is that of the magnitudes."
    = other [ ^other isNumber and: [_re = other real and: [_im = other imaginary]] ]
    hash [ ^_re hash bitXor: _im hash ]
    < other [ ^self absSquared < other absSquared ]
    <= other [ ^self absSquared <= other absSquared ]
    > other [ ^self absSquared > other absSquared ]
    >= other [ ^self absSquared >= other absSquared ]

    "Functions."
    sqrt [
        | larger smaller |
        larger := self _longer sqrt * (_re abs / self _longer + (self _slope squared + 1) sqrt / 2) sqrt.
        smaller := _im abs / (2 * larger).
        ^_re >= 0
            ifTrue: [self _re: larger im: (smaller withSignOf: _im)]
            ifFalse: [self _re: smaller im: (larger withSignOf: _im)]
    ]
    exp [ ^Complex rho: _re exp theta: _im ]
    ln [ ^self _re: self absSquared ln / 2 im: self arg ]
    log [ ^self ln / 10 ln ]
    raisedTo: exponent [
        | logarithm |
        logarithm := self abs ln.
        ^Complex
            rho: (exponent real * logarithm - (exponent imaginary * self arg)) exp
            theta: exponent real * self arg + (exponent imaginary * logarithm)
    ]
    sin [ ^self _re: _re sin * (self _coshOf: _im) im: _re cos * _im sinh ]
    cos [ ^self _re: _re cos * (self _coshOf: _im) im: _re sin negated * _im sinh ]
    tan [ ^self sin / self cos ]
    sinh [ ^self _re: _re sinh * _im cos im: (self _coshOf: _re) * _im sin ]
    cosh [ ^self _re: (self _coshOf: _re) * _im cos im: _re sinh * _im sin ]
    tanh [ ^self sinh / self cosh ]
    arcTan [ ^((1 - self i / (1 + self i) asFloat) ln / 2) i ]
    arcTan: x [ ^(self / x) arcTan ]

    "Each converts both parts."
    asFloat [ ^self _each: #asFloat ]
    asFloatD [ ^self _each: #asFloatD ]
    asFloatE [ ^self _each: #asFloatE ]
    asFloatQ [ ^self _each: #asFloatQ ]
    asFraction [ ^self _each: #asFraction ]
    asExactFraction [ ^self _each: #asExactFraction ]
    truncated [ ^self _each: #truncated ]
    rounded [ ^self _each: #rounded ]
    floor [ ^self _each: #floor ]
    ceiling [ ^self _each: #ceiling ]

    "Coercion."
    generality [ ^1000 + _re generality ]
    coerce: number [ ^Complex basicNew setReal: number real imaginary: number imaginary ]
    one [ ^self unity ]
    isComplex [ ^true ]
    isExact [ ^_re isExact and: [_im isExact] ]

    "As `(1+2i)`; as code."
    printOn: stream [ stream nextPut: $(; print: _re; nextPut: $+; print: _im; nextPutAll: 'i)' ]
    storeOn: stream [ stream nextPut: $(; store: _re; nextPut: $+; store: _im; nextPutAll: ' i)' ]

    _re: re im: im [ ^Complex realResult: re imaginary: im ]
    _raisedToGeneral: exponent [ ^self raisedTo: exponent ]
    _longer [ ^_re abs max: _im abs ]
    _slope [ ^(_re abs min: _im abs) / self _longer ]
    _coshOf: x [ ^(x sinh squared + 1) sqrt ]
    _each: selector [ ^self _re: (_re perform: selector) im: (_im perform: selector) ]

    class _install [
        "The package changes what the real numbers answer."
        self _addTo: Number methods: #(
            'real [ ^self ]'
            'imaginary [ ^self zero ]'
            'conjugate [ ^self ]'
            'absSquared [ ^self squared ]'
            'isComplex [ ^false ]'
            'i [ ^Complex real: self zero imaginary: self ]'
            'arg [ ^self negative ifTrue: [FloatD pi] ifFalse: [0.0] ]').
        self _addTo: AnyFloat methods: #(
            'sqrt [ ^self < 0 ifTrue: [self negated primSqrt i] ifFalse: [self primSqrt] ]'
            'ln [ ^self < 0 ifTrue: [self negated primLn + self arg i] ifFalse: [self primLn] ]'
            'negativeRaisedTo: exponent [ ^(self ln * exponent) exp ]').
        self _addTo: Integer methods: #(
            'sqrt [
                self < 0 ifTrue: [^self negated sqrt i].
                ^self sqrtFloor squared = self ifTrue: [self sqrtFloor] ifFalse: [self asFloat sqrt] ]')
    ]
    class _addTo: aClass methods: sources [
        sources do: [:source | (Directive text: source) defineIn: aClass category: 'complex numbers']
    ]
]
