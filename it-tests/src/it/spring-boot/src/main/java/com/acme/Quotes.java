package com.acme;

import org.springframework.stereotype.Service;

@Service
public class Quotes {
    public String latest() {
        return "real at " + System.currentTimeMillis();
    }
}
