class Till [ class owner [ ^Nobody ] ]
Till owner
