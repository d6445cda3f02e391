"Dates, times and durations: their parts, arithmetic, printing and reading."
| date moment span |
date := Date newDay: 29 month: #February year: 2020.
{date. date days. date dayOfWeek. date dayName. date dayOfYear. date isLeapYear. date addDays: 366} printNl.
{Date newDay: 29 monthIndex: 2 year: 1900. Date fromDays: -800000. date - date firstDayOfMonth} printNl.
date storeString displayNl.
span := Duration days: 1 hours: 2 minutes: 3 seconds: 4.
{span. span negated. span * 2. span / span. span negated hours. (Time hours: 23) addSeconds: 3725} printNl.
moment := DateTime year: 2021 month: 3 day: 5 hour: 1 minute: 6 second: 7 offset: (Duration hours: 2).
{moment. moment asUTC. moment = moment asUTC. moment + span. moment + span - moment. moment dayOfWeek} printNl.
(#('2020-01-02' '1/2/2020' '13/2/2020' 'January 2, 2020' '2-Jan-2020')
    collect: [:text | Date readFrom: text readStream]) printNl.
{Time readFrom: '9:05' readStream. Duration readFrom: '-1:09:00:02' readStream.
    DateTime readFrom: '2011-02-01T09:00:10-01:30' readStream} printNl.
([Date indexOfMonth: 'Smarch'] on: Error do: [:e | e return: e messageText]) printNl.
(Date today year > 2020) printNl.
