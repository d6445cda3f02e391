"A number of any kind was divided by zero."
class ZeroDivide : ArithmeticError [ ]
