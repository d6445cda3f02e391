"The class of `Transcript`, which is standard output."
class TextCollector : Stream [
    "Writes a String, or the end of a line."
    nextPutAll: text <primitive:#TranscriptStream_WRITE>
    show: text [ self nextPutAll: text ]
    showCr: text [ self nextPutAll: text; cr ]
    cr [ self nextPutAll: String lf ]
]
