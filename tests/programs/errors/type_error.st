class Till [ add: x [ ^1 + x ] ]
Till new add: nil
