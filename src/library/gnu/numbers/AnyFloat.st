"A floating-point number of any precision."
class AnyFloat : Number [ ]

class Double : AnyFloat [ ]

class Float : AnyFloat [ ]
