"Hashes, and conversions between encodings."
| bytes text |
PackageLoader fileInPackage: 'Digest'.
PackageLoader fileInPackage: 'Iconv'.
(MD5 hexDigestOf: 'abc') displayNl.
(SHA1 hexDigestOf: #[1 2]) displayNl.
(MD5 new nextPutAll: 'a'; nextPut: $b; digest) printNl.
bytes := #[104 195 169 226 130 172] asString.
text := bytes asUnicodeString: 'UTF-8'.
{bytes size. text size. (text at: 3) value} printNl.
text reverse printNl.
#('UTF-16' 'UTF-16BE' 'UTF-32') do: [:name | (text asString: name) asByteArray printNl].
(text asString: 'UTF-16LE') numberOfCharacters printNl.
(#[104 233] asUnicodeString: 'ISO-8859-1') displayNl.
([text asString: 'ASCII'] on: Error do: [:e | e return: e messageText]) printNl.
([#[104 195] asUnicodeString: 'UTF-8'] on: Error do: [:e | e return: e messageText]) printNl.
