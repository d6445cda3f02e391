"Ignoring case, where a letter has several forms or changes its length."
{'οδοσ' match: 'ΟΔΟΣ'. 'ΟΔΟΣ*' match: 'οδοσα'. '##' match: 'İ'. 'a#b' match: 'AİB'. '#' match: 'ß'. #'É*' match: #'été'} print.
{'ΟΔΟΣ' sameAs: 'οδοσ'. 'οδος' sameAs: 'οδοσ'. 'straße' sameAs: 'straße' asUppercase. 'ẞ' sameAs: 'ß'. 'e' sameAs: 'é'} print
