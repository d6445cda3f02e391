"A primitive was given the wrong kind of object."
class TypeError : Error [ ]
