"The class of `Transcript`, which is standard output."
class TranscriptStream : WriteStream [
    "Writes the display form and ends the line."
    show: object <primitive:#TranscriptStream_SHOW>

    "Sends out what is buffered. The VM does so at exit, before an error and before reading input."
    flush <primitive:#TranscriptStream_FLUSH>

    nextPutAll: text <primitive:#TranscriptStream_WRITE>
    nextPut: character [ self nextPutAll: character asString. ^character ]
]
