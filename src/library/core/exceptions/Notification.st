"An exception that is resumed with nil if nothing handles it."
class Notification : Exception [
    "Answers nil."
    defaultAction [ ^nil ]
]
