<?xml version="1.0" encoding="UTF-8"?>
<types>
  <type name="price" primitiveType="int64" description="A count of $0.0001. The lowest int64 means none"/>
  <type name="triggerPrice" primitiveType="int64" description="A price. An order that has one is conditional: it waits off the book until it is triggered"/>
  <!-- Text is ASCII, padded with NUL. Its semanticType names the constant of curb.protocol.Ascii that checks it. -->
  <type name="symbol" primitiveType="char" length="24" semanticType="SYMBOL"/>
  <type name="alias" primitiveType="char" length="24" semanticType="ALIAS"/>
  <type name="venueName" primitiveType="char" length="24" semanticType="VENUE"/>
  <type name="memberName" primitiveType="char" length="24" semanticType="MEMBER"/>
  <type name="accountName" primitiveType="char" length="24" semanticType="ACCOUNT"/>
  <type name="personName" primitiveType="char" length="24" semanticType="PERSON"/>
  <type name="orderName" primitiveType="char" length="20" semanticType="ORDER_NAME" description="The member's label"/>
  <type name="longName" primitiveType="char" length="64" semanticType="LONG_NAME"/>
  <type name="note" primitiveType="char" length="128" semanticType="NOTE" description="The member's own, for its drop copy"/>
  <type name="remark" primitiveType="char" length="120" semanticType="REMARK" description="Free text"/>
  <type name="address" primitiveType="char" length="64" semanticType="ADDRESS"/>
  <type name="perLeg" primitiveType="int32" length="6" description="Zero past the last leg"/>
  <type name="bytes32" primitiveType="uint8" length="32"/>

  <enum name="Flag" encodingType="uint8">
    <validValue name="OFF">0</validValue>
    <validValue name="ON">1</validValue>
  </enum>
  <enum name="OrderSide" encodingType="uint8">
    <validValue name="BUY">0</validValue>
    <validValue name="SELL">1</validValue>
    <validValue name="SHORT">2</validValue>
    <validValue name="EXEMPT">3</validValue>
  </enum>
  <enum name="BookSide" encodingType="uint8">
    <validValue name="BID">0</validValue>
    <validValue name="ASK">1</validValue>
  </enum>
  <enum name="TimeInForce" encodingType="uint8">
    <validValue name="DAY">0</validValue>
    <validValue name="EXT">1</validValue>
    <validValue name="GTC">2</validValue>
    <validValue name="IOC">3</validValue>
    <validValue name="FOK">4</validValue>
    <validValue name="ON_OPEN" sinceVersion="1" description="For the opening auction only (A2). Older clients hear DAY">5</validValue>
    <validValue name="ON_CLOSE" sinceVersion="1" description="For the closing auction only (A2). Older clients hear DAY">6</validValue>
  </enum>
  <enum name="Slide" encodingType="uint8">
    <validValue name="ONCE">0</validValue>
    <validValue name="MULTI">1</validValue>
    <validValue name="LOCK">2</validValue>
    <validValue name="NONE">3</validValue>
  </enum>
  <enum name="SelfTrade" encodingType="uint8">
    <validValue name="ALLOW">0</validValue>
    <validValue name="NEWEST">1</validValue>
    <validValue name="OLDEST">2</validValue>
    <validValue name="BOTH">3</validValue>
    <validValue name="DECREMENT">4</validValue>
  </enum>
  <enum name="Capacity" encodingType="uint8">
    <validValue name="FIRM">0</validValue>
    <validValue name="CUSTOMER">1</validValue>
    <validValue name="MAKER">2</validValue>
  </enum>
  <enum name="StockMark" encodingType="uint8" description="How a stock-option order sells its stock leg">
    <validValue name="NONE">0</validValue>
    <validValue name="LONG">1</validValue>
    <validValue name="SHORT">2</validValue>
    <validValue name="EXEMPT">3</validValue>
  </enum>
  <set name="Instructions" encodingType="uint32">
    <choice name="market">0</choice>
    <choice name="hidden">1</choice>
    <choice name="reserve">2</choice>
    <choice name="postOnly">3</choice>
    <choice name="partialPostOnly">4</choice>
    <choice name="iso">5</choice>
    <choice name="noCross">6</choice>
    <choice name="route">7</choice>
    <choice name="routePeg">8</choice>
    <choice name="doNotAuction">9</choice>
    <choice name="sweep">10</choice>
    <choice name="reversed">11</choice>
    <choice name="midpointPeg" sinceVersion="1" description="P1">12</choice>
    <choice name="primaryPeg" sinceVersion="1" description="P1">13</choice>
    <choice name="marketPeg" sinceVersion="1" description="P1">14</choice>
    <choice name="pegOffset" sinceVersion="1" description="P1">15</choice>
    <choice name="stop" sinceVersion="1" description="P4">16</choice>
    <choice name="until" sinceVersion="1" description="P5. The time in force is then GTC">17</choice>
    <choice name="minQuantity" sinceVersion="1" description="P3">18</choice>
    <choice name="quote" sinceVersion="1" description="M1: a side of a quote. Only the venue sets it">19</choice>
  </set>
  <set name="Rights" encodingType="uint8">
    <choice name="floor">0</choice>
    <choice name="stockOption">1</choice>
  </set>
  <enum name="Hours" encodingType="uint8">
    <validValue name="UNCHANGED">0</validValue>
    <validValue name="MARKET" description="Pre-opening, regular and after hours, on trading days">1</validValue>
    <validValue name="ALWAYS" description="Regular hours for ever">2</validValue>
  </enum>
  <enum name="Phase" encodingType="uint8">
    <validValue name="CLOSED">0</validValue>
    <validValue name="PRE_OPENING">1</validValue>
    <validValue name="REGULAR">2</validValue>
    <validValue name="AFTER_HOURS">3</validValue>
  </enum>
  <enum name="Liquidity" encodingType="uint8">
    <validValue name="ADDED">0</validValue>
    <validValue name="REMOVED">1</validValue>
    <validValue name="CROSSED" description="The two sides of a customer cross, with each other">2</validValue>
    <validValue name="AUCTION" sinceVersion="1" description="In a call auction (A4). Older clients hear ADDED">3</validValue>
  </enum>
  <enum name="Reason" encodingType="uint8" description="Why an order was rejected or cancelled, or a request refused">
    <validValue name="USER">0</validValue>
    <validValue name="UNFILLED">1</validValue>
    <validValue name="EXPIRED">2</validValue>
    <validValue name="SELF_TRADE">3</validValue>
    <validValue name="BLOCKED">4</validValue>
    <validValue name="CLOSED">5</validValue>
    <validValue name="HALTED">6</validValue>
    <validValue name="BAD_PRICE">7</validValue>
    <validValue name="BAD_QUANTITY">8</validValue>
    <validValue name="UNKNOWN_SYMBOL">9</validValue>
    <validValue name="UNKNOWN_ORDER">10</validValue>
    <validValue name="NOT_ALLOWED">11</validValue>
    <validValue name="RISK_LIMIT">12</validValue>
    <validValue name="DUPLICATE">13</validValue>
    <validValue name="CAPACITY">14</validValue>
    <validValue name="WOULD_LOCK">15</validValue>
    <validValue name="WOULD_REMOVE">16</validValue>
    <validValue name="CROSSED_MARKET">17</validValue>
    <validValue name="SHORT_SALE">18</validValue>
    <validValue name="ROUTING">19</validValue>
    <validValue name="ROUTE_REJECTED">20</validValue>
    <validValue name="TRADE_THROUGH">21</validValue>
    <validValue name="AUCTION">22</validValue>
    <validValue name="BAD_STRATEGY">23</validValue>
    <validValue name="BAD_RATIO">24</validValue>
    <validValue name="BAD_SYMBOL">25</validValue>
    <validValue name="DISCONNECTED">26</validValue>
    <validValue name="DISK_FULL">27</validValue>
    <validValue name="UNKNOWN_TRADE">28</validValue>
    <validValue name="ALREADY_BUSTED">29</validValue>
    <validValue name="TOO_LATE">30</validValue>
    <validValue name="PRICE_BAND" sinceVersion="1" description="V2. Older clients hear UNFILLED">31</validValue>
    <validValue name="CORPORATE_ACTION" sinceVersion="1" description="D2 and D3. Older clients hear EXPIRED">32</validValue>
    <validValue name="PROTECTION" sinceVersion="1" description="M2. Older clients hear RISK_LIMIT">33</validValue>
    <validValue name="OPERATOR" sinceVersion="1" description="The operator cancelled it. Older clients hear USER">34</validValue>
  </enum>
  <enum name="Check" encodingType="uint8" description="Which check an order failed, where its reason has several">
    <validValue name="NONE" description="The reason says it all">0</validValue>
    <validValue name="UNSUPPORTED" description="This venue has no rule for it">1</validValue>
    <validValue name="INSTRUCTIONS" description="An instruction does not go with the rest of the order, or has a bad value">2</validValue>
    <validValue name="INSTRUMENT_TERMS" description="This kind of instrument does not take such an order from this member">3</validValue>
    <validValue name="REGULAR_HOURS" description="Such an order is taken in regular hours only">4</validValue>
    <validValue name="QUANTITY_RANGE" description="The limitValue is the largest quantity (B1)">5</validValue>
    <validValue name="MAX_QUANTITY" description="The limitValue is the member's, in shares or contracts (B9)">6</validValue>
    <validValue name="MAX_VALUE" description="The limitValue is the member's, as a price (B9)">7</validValue>
    <validValue name="MAX_OPEN" description="The limitValue is the member's, in orders (B9)">8</validValue>
    <validValue name="GROSS_CREDIT" description="The limitValue is the member's, as a price (M4)">9</validValue>
    <validValue name="NET_CREDIT" description="The limitValue is the member's, as a price (M4)">10</validValue>
    <validValue name="PRICE_PROTECTION" description="The limitValue is the worst price that would pass (M5)">11</validValue>
    <validValue name="PASSED_OVER" description="Such a request has made the matcher fail, and the operator has had it refused">12</validValue>
    <validValue name="LISTING_TERMS" description="Auctions need a previous close, and a tier needs auctions (A1, V3)">13</validValue>
    <validValue name="QUOTE_PERIOD" description="A6 allows no such quote period now">14</validValue>
    <validValue name="BREAKER" description="V5 allows no such breaker now">15</validValue>
    <validValue name="EARLY_CLOSE" description="D1 allows no such early close">16</validValue>
    <validValue name="SPLIT" description="D2 allows no such split now">17</validValue>
    <validValue name="RESTORED" description="The venue has been restored from a backup, and the operator has not opened it">18</validValue>
  </enum>
  <enum name="TradingState" encodingType="uint8">
    <validValue name="TRADING">0</validValue>
    <validValue name="HALTED">1</validValue>
    <validValue name="QUOTING" description="Halted, and taking orders for a re-opening (A6)">2</validValue>
    <validValue name="LIMIT" description="In a limit state (V4)">3</validValue>
    <validValue name="DELISTED" description="Halted for good (D3)">4</validValue>
  </enum>
  <enum name="CallAuction" encodingType="uint8" description="Which of a stock's auctions (A5, A6)">
    <validValue name="OPENING">0</validValue>
    <validValue name="CLOSING">1</validValue>
    <validValue name="REOPENING">2</validValue>
  </enum>
  <enum name="ImbalanceSide" encodingType="uint8">
    <validValue name="NONE">0</validValue>
    <validValue name="BUY">1</validValue>
    <validValue name="SELL">2</validValue>
  </enum>
  <enum name="Sides" encodingType="uint8" description="As the orders gave them. A short sale is a sell">
    <validValue name="BOTH">0</validValue>
    <validValue name="BUY">1</validValue>
    <validValue name="SELL">2</validValue>
  </enum>
  <set name="ListingOptions" encodingType="uint8">
    <choice name="previousClose" description="The listing has one">0</choice>
    <choice name="auctions" description="This venue is its listing market (A1)">1</choice>
  </set>
  <set name="GivenLimits" encodingType="uint8" description="Which of a member's limits are set">
    <choice name="gross">0</choice>
    <choice name="net">1</choice>
    <choice name="through">2</choice>
  </set>
  <set name="GivenFees" encodingType="uint8" description="Which fees change">
    <choice name="auction" description="For each share in a call auction">0</choice>
    <choice name="routed" description="For each share that is filled away">1</choice>
    <choice name="customer" description="For each contract, by the order's capacity, as the next two are">2</choice>
    <choice name="firm">3</choice>
    <choice name="maker">4</choice>
  </set>
  <set name="GivenProtections" encodingType="uint8" description="Which limits of a quote protection are set">
    <choice name="trades">0</choice>
    <choice name="contracts">1</choice>
    <choice name="percent">2</choice>
  </set>
  <enum name="Move" encodingType="uint8" description="Why an order has new prices">
    <validValue name="SLID" description="On arrival, for an away quote (S4, S5)">0</validValue>
    <validValue name="SHORT_SALE" description="On arrival, to the permitted price (S7)">1</validValue>
    <validValue name="POSTED" description="At its limit, back from routing (R3)">2</validValue>
    <validValue name="ADVANCED">3</validValue>
    <validValue name="RETREATED">4</validValue>
    <validValue name="PRICE_BAND" sinceVersion="1" description="On arrival, to the band (V2). Older clients hear SLID">5</validValue>
  </enum>
  <enum name="RouteOutcome" encodingType="uint8">
    <validValue name="FILLED" description="Final; the quantity may be 0">0</validValue>
    <validValue name="FILLED_MORE_TO_COME">1</validValue>
    <validValue name="REJECTED">2</validValue>
  </enum>
  <enum name="Role" encodingType="uint8">
    <validValue name="MEMBER">0</validValue>
    <validValue name="FEED_READER">1</validValue>
    <validValue name="MARKET_FEED">2</validValue>
    <validValue name="ROUTER">3</validValue>
    <validValue name="OPERATOR">4</validValue>
    <validValue name="BROKER">5</validValue>
    <validValue name="DROP_COPY">6</validValue>
  </enum>
  <enum name="TickTable" encodingType="uint8" description="Below and from $3.00">
    <validValue name="NICKEL" description="$0.05 and $0.10">0</validValue>
    <validValue name="PENNY" description="$0.01 and $0.05">1</validValue>
    <validValue name="ALL_PENNY">2</validValue>
  </enum>
  <enum name="Question" encodingType="uint8">
    <validValue name="BARRIER" description="Answered with a StreamPosition for each account">0</validValue>
    <validValue name="BOOK" description="Answered with a BookSnapshot and what follows it">1</validValue>
    <validValue name="ROUTES" description="Answered with an OpenRoute for each unanswered route">2</validValue>
    <validValue name="SILENCES" description="Answered with a VenueSilent for each away venue that is silent">3</validValue>
    <validValue name="STATUS" description="Answered with a VenueStatus, and an OpenSession for each session">4</validValue>
    <validValue name="ORDERS" sinceVersion="1" description="Answered with an OpenOrder for each of the member's own. Older clients hear BARRIER">5</validValue>
    <validValue name="NAMES" sinceVersion="1" description="Answered with a MemberTerms for each member, and an AwayVenue for each that has quoted. Older clients hear BARRIER">6</validValue>
    <validValue name="POSITIONS" sinceVersion="1" description="Answered with a PositionsAsOf, and a Position for each of the member's own, or for the operator everyone's. Later events may overtake the answer. Older clients hear BARRIER">7</validValue>
    <validValue name="ALL_ORDERS" sinceVersion="1" description="Answered with an OpenOrder for each order of the member named, or of all. Older clients hear BARRIER">8</validValue>
  </enum>
  <enum name="FrameFault" encodingType="uint8">
    <validValue name="TOO_SHORT">0</validValue>
    <validValue name="IMPOSSIBLE_LENGTH">1</validValue>
    <validValue name="UNKNOWN_SCHEMA">2</validValue>
    <validValue name="NEWER_VERSION">3</validValue>
    <validValue name="UNKNOWN_TEMPLATE">4</validValue>
    <validValue name="UNKNOWN_VALUE">5</validValue>
    <validValue name="BAD_TEXT">6</validValue>
    <validValue name="WRONG_ROLE">7</validValue>
    <validValue name="OUT_OF_TURN">8</validValue>
  </enum>
  <enum name="Parting" encodingType="uint8" description="Why a session ends">
    <validValue name="LOGGED_OFF">0</validValue>
    <validValue name="BAD_CREDENTIALS">1</validValue>
    <validValue name="REPLACED">2</validValue>
    <validValue name="TOO_SLOW">3</validValue>
    <validValue name="TOO_MANY_SESSIONS">4</validValue>
    <validValue name="TIMED_OUT">5</validValue>
    <validValue name="DISCONNECTED">6</validValue>
    <validValue name="VENUE_STOPPING">7</validValue>
    <validValue name="RESEND_FAILED">8</validValue>
    <validValue name="TOO_MANY_FAILURES">9</validValue>
    <validValue name="BAD_LOGON">10</validValue>
    <validValue name="NO_MAJORITY">11</validValue>
    <validValue name="ENDED_BY_OPERATOR" sinceVersion="1" description="It cancels as a disconnect does. Older clients hear LOGGED_OFF">12</validValue>
    <validValue name="SECRET_ROTATED" sinceVersion="1" description="Older clients hear BAD_CREDENTIALS">13</validValue>
    <validValue name="MEMBER_REMOVED" sinceVersion="1" description="Older clients hear BAD_CREDENTIALS">14</validValue>
    <validValue name="IN_USE" sinceVersion="1" description="Another program has the account, and the logon asked not to end its session. Older clients hear BAD_LOGON">15</validValue>
  </enum>

  <composite name="messageHeader" description="Stands before every message">
    <type name="blockLength" primitiveType="uint16"/>
    <type name="templateId" primitiveType="uint16"/>
    <type name="schemaId" primitiveType="uint16"/>
    <type name="version" primitiveType="uint16"/>
  </composite>
  <composite name="groupSizeEncoding" description="Stands before the entries of a repeating group">
    <type name="blockLength" primitiveType="uint16"/>
    <type name="numInGroup" primitiveType="uint16"/>
  </composite>
  <composite name="requestHeader" description="Starts every command">
    <type name="requestId" primitiveType="int64" description="Rises strictly for each account, from 1"/>
    <type name="timeNs" primitiveType="int64" description="Moves a scripted clock; otherwise only recorded"/>
  </composite>
  <composite name="reportHeader" description="Starts every event for one account">
    <type name="sequence" primitiveType="int64" description="Counts this account's events from 1, without gaps"/>
    <type name="timeNs" primitiveType="int64"/>
    <type name="requestId" primitiveType="int64" description="The account's own request that caused this, or 0"/>
    <type name="accountId" primitiveType="int32"/>
    <ref name="last" type="Flag" description="On in the request's last event"/>
  </composite>
  <composite name="feedHeader" description="Starts every public event">
    <type name="sequence" primitiveType="int64" description="Counts public events from 1; 0 in a directory or snapshot"/>
    <type name="timeNs" primitiveType="int64"/>
  </composite>
  <composite name="orderTerms" description="An order as its member gave it. With the reversed instruction, its side and every price of it are those of the strategy with each leg reversed">
    <ref name="price" type="price" description="The limit; ignored for a market order"/>
    <type name="instrumentId" primitiveType="int32"/>
    <type name="quantity" primitiveType="int32"/>
    <type name="show" primitiveType="int32" semanticType="reserve" description="The most displayed at a time"/>
    <ref name="instructions" type="Instructions"/>
    <ref name="side" type="OrderSide"/>
    <ref name="timeInForce" type="TimeInForce"/>
    <ref name="slide" type="Slide"/>
    <ref name="selfTrade" type="SelfTrade"/>
    <ref name="capacity" type="Capacity"/>
    <ref name="stockMark" type="StockMark"/>
    <type name="partialPercent" primitiveType="int8" description="With the partialPostOnly instruction"/>
    <ref name="name" type="orderName"/>
  </composite>
  <composite name="money" description="An exact amount, which may be too large for a price. Both parts have its sign">
    <type name="dollars" primitiveType="int64"/>
    <type name="tenThousandths" primitiveType="int32"/>
  </composite>
  <composite name="seriesTerms" description="An option series">
    <ref name="symbol" type="symbol" description="Its OSI symbol, without padding"/>
    <ref name="alias" type="alias" description="A short name for it, or empty"/>
    <type name="underlyingId" primitiveType="int32"/>
    <ref name="mini" type="Flag" description="Its multiplier is 10, not 100"/>
    <ref name="adjusted" type="Flag"/>
    <ref name="ticks" type="TickTable"/>
  </composite>
  <composite name="strategyLegs" description="A buyer of the strategy buys the legs with positive ratios">
    <type name="count" primitiveType="int32" description="More than six is refused"/>
    <ref name="instrumentIds" type="perLeg"/>
    <ref name="ratios" type="perLeg" description="Contracts or shares"/>
  </composite>
</types>
