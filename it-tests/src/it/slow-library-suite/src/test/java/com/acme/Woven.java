package com.acme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import net.sf.surrogate.core.MockGroup;
import net.sf.surrogate.junit5.MockAllOf;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.BooleanUtils;
import org.apache.commons.lang3.CharUtils;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.Conversion;
import org.apache.commons.lang3.EnumUtils;
import org.apache.commons.lang3.LocaleUtils;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.Range;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.apache.commons.lang3.Validate;
import org.apache.commons.lang3.builder.CompareToBuilder;
import org.apache.commons.lang3.builder.EqualsBuilder;
import org.apache.commons.lang3.builder.HashCodeBuilder;
import org.apache.commons.lang3.builder.ToStringBuilder;
import org.apache.commons.lang3.builder.ToStringStyle;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.commons.lang3.function.Failable;
import org.apache.commons.lang3.math.Fraction;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.commons.lang3.mutable.MutableInt;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.apache.commons.lang3.reflect.TypeUtils;
import org.apache.commons.lang3.time.DateUtils;
import org.apache.commons.lang3.time.StopWatch;
import org.apache.commons.lang3.tuple.ImmutablePair;
import org.apache.commons.lang3.tuple.Pair;

/** Never runs. What it declares is woven all the same. */
class Woven {
    @MockAllOf(type = StringUtils.class)
    MockGroup stringUtilsMethods;

    @MockAllOf(type = ArrayUtils.class)
    MockGroup arrayUtilsMethods;

    @MockAllOf(type = ObjectUtils.class)
    MockGroup objectUtilsMethods;

    @MockAllOf(type = ClassUtils.class)
    MockGroup classUtilsMethods;

    @MockAllOf(type = BooleanUtils.class)
    MockGroup booleanUtilsMethods;

    @MockAllOf(type = CharUtils.class)
    MockGroup charUtilsMethods;

    @MockAllOf(type = Validate.class)
    MockGroup validateMethods;

    @MockAllOf(type = Conversion.class)
    MockGroup conversionMethods;

    @MockAllOf(type = EnumUtils.class)
    MockGroup enumUtilsMethods;

    @MockAllOf(type = Range.class)
    MockGroup rangeMethods;

    @MockAllOf(type = SerializationUtils.class)
    MockGroup serializationUtilsMethods;

    @MockAllOf(type = LocaleUtils.class)
    MockGroup localeUtilsMethods;

    @MockAllOf(type = Strings.class)
    MockGroup stringsMethods;

    @MockAllOf(type = EqualsBuilder.class)
    MockGroup equalsBuilderMethods;

    @MockAllOf(type = ToStringBuilder.class)
    MockGroup toStringBuilderMethods;

    @MockAllOf(type = ToStringStyle.class)
    MockGroup toStringStyleMethods;

    @MockAllOf(type = HashCodeBuilder.class)
    MockGroup hashCodeBuilderMethods;

    @MockAllOf(type = CompareToBuilder.class)
    MockGroup compareToBuilderMethods;

    @MockAllOf(type = NumberUtils.class)
    MockGroup numberUtilsMethods;

    @MockAllOf(type = Fraction.class)
    MockGroup fractionMethods;

    @MockAllOf(type = MutableInt.class)
    MockGroup mutableIntMethods;

    @MockAllOf(type = Pair.class)
    MockGroup pairMethods;

    @MockAllOf(type = ImmutablePair.class)
    MockGroup immutablePairMethods;

    @MockAllOf(type = TypeUtils.class)
    MockGroup typeUtilsMethods;

    @MockAllOf(type = MethodUtils.class)
    MockGroup methodUtilsMethods;

    @MockAllOf(type = FieldUtils.class)
    MockGroup fieldUtilsMethods;

    @MockAllOf(type = ExceptionUtils.class)
    MockGroup exceptionUtilsMethods;

    @MockAllOf(type = Failable.class)
    MockGroup failableMethods;

    @MockAllOf(type = DateUtils.class)
    MockGroup dateUtilsMethods;

    @MockAllOf(type = StopWatch.class)
    MockGroup stopWatchMethods;

    @MockAllOf(type = String.class)
    MockGroup stringMethods;

    @MockAllOf(type = StringBuilder.class)
    MockGroup stringBuilderMethods;

    @MockAllOf(type = Math.class)
    MockGroup mathMethods;

    @MockAllOf(type = Character.class)
    MockGroup characterMethods;

    @MockAllOf(type = Objects.class)
    MockGroup objectsMethods;

    @MockAllOf(type = Arrays.class)
    MockGroup arraysMethods;

    @MockAllOf(type = List.class)
    MockGroup listMethods;

    @MockAllOf(type = Map.class)
    MockGroup mapMethods;

    @MockAllOf(type = Class.class)
    MockGroup classMethods;

    @MockAllOf(type = System.class)
    MockGroup systemMethods;

    @MockAllOf(type = StringBuilder.class, name = "<init>")
    MockGroup newStringBuilder;

    @MockAllOf(type = ArrayList.class, name = "<init>")
    MockGroup newArrayList;

    @MockAllOf(type = HashMap.class, name = "<init>")
    MockGroup newHashMap;

    @MockAllOf(type = IllegalArgumentException.class, name = "<init>")
    MockGroup newIllegalArgumentException;
}
