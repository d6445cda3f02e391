"What stvm leaves out says so. gst has all of these but the last."
{[Object fileOutOn: stdout]. [ObjectMemory current]. [[] outerContext]. [Continuation current]. [3 fileOutOn: stdout]}
    do: [:each | (each on: Error do: [:e | e messageText]) displayNl]
