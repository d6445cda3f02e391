"A Notification of something that may be wrong."
class Warning : Notification [ ]
