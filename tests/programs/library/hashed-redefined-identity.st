"An IdentitySet follows a class that changes what identity is."
class Twin [
    == other [ ^other isKindOf: Twin ]
    identityHash [ ^5 ]
]
(IdentitySet withAll: {Twin new. Twin new. 5}) size printNl
