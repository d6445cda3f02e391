class Till [ close [ self error: 'still open' ] ]
[Till new close] ensure: ['cleaned up' print]
