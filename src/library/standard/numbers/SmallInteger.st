"An Integer that fits in a value."
class SmallInteger : Integer [ ]

"An Integer that lives on the heap."
class LargeInteger : Integer [ ]
