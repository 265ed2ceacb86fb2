package it.shop;

class Mine {}
