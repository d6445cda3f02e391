"A Notification that goes to standard error if nothing handles it."
Warning extend [
    "Writes the warning and answers nil."
    defaultAction [ Stderr show: self className, ': ', self description. ^nil ]
]
