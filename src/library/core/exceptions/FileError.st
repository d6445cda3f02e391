"A file could not be read, written or changed."
class FileError : Error [ ]
