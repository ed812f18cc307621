package com.acme;

/** A second class, for a second fork. */
class SecondTest extends FirstTest {}
