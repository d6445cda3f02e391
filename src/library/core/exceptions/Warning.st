"A Notification that goes to standard error if nothing handles it."
class Warning : Notification [
    "Writes the warning and answers nil."
    defaultAction [ Stderr show: self className, ': ', self description. ^nil ]
]
