"The class of `Stderr`, which is standard error and is not buffered."
class ErrorStream : TranscriptStream [
    show: object [ self nextPutAll: object displayString, String lf ]
    nextPutAll: text <primitive:#ErrorStream_WRITE>
]
