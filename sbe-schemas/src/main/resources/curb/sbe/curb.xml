<?xml version="1.0" encoding="UTF-8"?>
<!--
  The schema only grows: add messages, enum values, and fields at the end of a block, each with sinceVersion.
  docs/protocol.md says how versions work together. The build generates code from this file, and holds it to these rules:
  - A message is one fixed block. Only a command may also have a repeating group.
  - An order's own fields follow its terms, alike in NewOrder, Accepted and Rejected. The semanticType of each names
    the instruction without which it means nothing. Rejected leaves room for more of them.
  - A new enum value that can reach an older client says in its description what "Older clients hear".
-->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" xmlns:xi="http://www.w3.org/2001/XInclude"
                   package="curb.sbe" id="1921" version="1" byteOrder="littleEndian">
  <xi:include href="types.xml"/>

  <!-- Commands, 1 to 99. From members: -->

  <sbe:message name="NewOrder" id="1" description="Its request identifier becomes the order's identifier">
    <field name="request" id="1" type="requestHeader"/>
    <field name="terms" id="2" type="orderTerms"/>
    <field name="pegOffset" id="3" type="price" sinceVersion="1" semanticType="pegOffset"/>
    <field name="stopPrice" id="4" type="triggerPrice" sinceVersion="1" semanticType="stop"/>
    <field name="expireTimeNs" id="5" type="int64" sinceVersion="1" semanticType="until"/>
    <field name="minQuantity" id="6" type="int32" sinceVersion="1" semanticType="minQuantity"/>
  </sbe:message>

  <sbe:message name="CancelOrder" id="2">
    <field name="request" id="1" type="requestHeader"/>
    <field name="orderId" id="2" type="int64"/>
  </sbe:message>

  <sbe:message name="ReplaceOrder" id="3">
    <field name="request" id="1" type="requestHeader"/>
    <field name="orderId" id="2" type="int64"/>
    <field name="price" id="3" type="price"/>
    <field name="quantity" id="4" type="int32" description="The new total, fills included"/>
  </sbe:message>

  <sbe:message name="CancelAll" id="4">
    <field name="request" id="1" type="requestHeader"/>
    <field name="instrumentId" id="2" type="int32" description="0 for every instrument"/>
    <field name="withOptions" id="3" type="Flag" sinceVersion="1" description="The instrument is a stock, and its series and strategies count too"/>
    <field name="sides" id="4" type="Sides" sinceVersion="1"/>
  </sbe:message>

  <sbe:message name="Cross" id="5" description="The buy's identifier is the request's, and the sell's is its negative">
    <field name="request" id="1" type="requestHeader"/>
    <field name="price" id="2" type="price"/>
    <field name="instrumentId" id="3" type="int32"/>
    <field name="quantity" id="4" type="int32"/>
    <field name="rest" id="5" type="Flag"/>
    <field name="buyName" id="6" type="orderName"/>
    <field name="sellName" id="7" type="orderName"/>
  </sbe:message>

  <sbe:message name="DefineStrategy" id="6" description="The operator may send it too">
    <field name="request" id="1" type="requestHeader"/>
    <field name="legs" id="2" type="strategyLegs"/>
    <field name="name" id="3" type="alias"/>
  </sbe:message>
  <sbe:message name="MassQuote" id="7" sinceVersion="1" description="M1: 1 to 100 entries. Each side is then reported as an order, under an identifier that the venue gives">
    <field name="request" id="1" type="requestHeader"/>
    <group name="entries" id="2" description="A side with no size is no side">
      <field name="bid" id="3" type="price"/>
      <field name="ask" id="4" type="price"/>
      <field name="instrumentId" id="5" type="int32"/>
      <field name="bidSize" id="6" type="int32"/>
      <field name="askSize" id="7" type="int32"/>
    </group>
  </sbe:message>
  <sbe:message name="ProtectQuotes" id="8" sinceVersion="1" description="M2">
    <field name="request" id="1" type="requestHeader"/>
    <field name="windowNs" id="2" type="int64"/>
    <field name="underlyingId" id="3" type="int32"/>
    <field name="trades" id="4" type="int32"/>
    <field name="contracts" id="5" type="int32"/>
    <field name="percent" id="6" type="int32"/>
    <field name="given" id="7" type="GivenProtections"/>
  </sbe:message>
  <sbe:message name="ResetQuotes" id="9" sinceVersion="1" description="M2: the member may quote again">
    <field name="request" id="1" type="requestHeader"/>
    <field name="underlyingId" id="2" type="int32"/>
  </sbe:message>
  <sbe:message name="LabelOrder" id="19" sinceVersion="1" description="Goes just before a request about the order, with what that has no room for. The venue only repeats it">
    <field name="request" id="1" type="requestHeader"/>
    <field name="orderId" id="2" type="int64" description="Of an open order, or of one that is about to be entered"/>
    <field name="name" id="3" type="longName" description="For a new order, its whole name, of which its terms hold the start"/>
    <field name="note" id="4" type="note"/>
  </sbe:message>

  <!-- From the operator, 20 to 39 and 70 to 79: -->

  <sbe:message name="ListStock" id="20">
    <field name="request" id="1" type="requestHeader"/>
    <field name="symbol" id="2" type="symbol"/>
    <field name="leverage" id="3" type="int64" description="In ten-thousandths; 10000 for an ordinary stock"/>
    <field name="previousClose" id="4" type="price" sinceVersion="1"/>
    <field name="options" id="5" type="ListingOptions" sinceVersion="1"/>
    <field name="tier" id="6" type="uint8" sinceVersion="1" description="1 or 2 for the venue's own price bands (V3), or 0"/>
  </sbe:message>

  <sbe:message name="SetMember" id="21" description="A limit of the highest value of its type is no limit">
    <field name="request" id="1" type="requestHeader"/>
    <field name="member" id="2" type="memberName"/>
    <field name="maxValue" id="3" type="price"/>
    <field name="maxQuantity" id="4" type="int32"/>
    <field name="maxOpen" id="5" type="int32"/>
    <field name="rights" id="6" type="Rights"/>
    <field name="grossCredit" id="7" type="price" sinceVersion="1" description="M4"/>
    <field name="netCredit" id="8" type="price" sinceVersion="1" description="M4"/>
    <field name="throughPercent" id="9" type="int32" sinceVersion="1" description="M5"/>
    <field name="given" id="10" type="GivenLimits" sinceVersion="1"/>
  </sbe:message>

  <sbe:message name="BlockMember" id="22">
    <field name="request" id="1" type="requestHeader"/>
    <field name="member" id="2" type="memberName"/>
    <field name="blocked" id="3" type="Flag"/>
  </sbe:message>

  <sbe:message name="ChangeSettings" id="23" description="The lowest int64 leaves a setting as it is, and so does a fee that is not given">
    <field name="request" id="1" type="requestHeader"/>
    <field name="takeFee" id="2" type="price"/>
    <field name="makeRebate" id="3" type="price"/>
    <field name="stockRange" id="4" type="price"/>
    <field name="auctionNs" id="5" type="int64"/>
    <field name="auctionCutoffNs" id="6" type="int64"/>
    <field name="crossExposureNs" id="7" type="int64"/>
    <field name="hours" id="8" type="Hours"/>
    <field name="auctionFee" id="9" type="price" sinceVersion="1"/>
    <field name="routedFee" id="10" type="price" sinceVersion="1"/>
    <field name="customerFee" id="11" type="price" sinceVersion="1"/>
    <field name="firmFee" id="12" type="price" sinceVersion="1"/>
    <field name="makerFee" id="13" type="price" sinceVersion="1"/>
    <field name="given" id="14" type="GivenFees" sinceVersion="1"/>
  </sbe:message>

  <sbe:message name="AddHoliday" id="24">
    <field name="request" id="1" type="requestHeader"/>
    <field name="epochDay" id="2" type="int32"/>
  </sbe:message>

  <sbe:message name="AdvanceClock" id="25" description="Refused unless the venue's clock then stands at the request's time">
    <field name="request" id="1" type="requestHeader"/>
  </sbe:message>

  <sbe:message name="SetSelfHelp" id="26">
    <field name="request" id="1" type="requestHeader"/>
    <field name="venue" id="2" type="venueName"/>
    <field name="declared" id="3" type="Flag"/>
  </sbe:message>

  <sbe:message name="DropQuotes" id="27" description="Forgets an away venue's quotes in every instrument">
    <field name="request" id="1" type="requestHeader"/>
    <field name="venue" id="2" type="venueName"/>
  </sbe:message>

  <sbe:message name="ListSeries" id="28">
    <field name="request" id="1" type="requestHeader"/>
    <field name="series" id="2" type="seriesTerms"/>
  </sbe:message>

  <sbe:message name="AllowMinis" id="29">
    <field name="request" id="1" type="requestHeader"/>
    <field name="underlying" id="2" type="symbol"/>
    <field name="allowed" id="3" type="Flag"/>
  </sbe:message>

  <sbe:message name="TakeSnapshot" id="30" description="The matcher only answers it; the server does it">
    <field name="request" id="1" type="requestHeader"/>
  </sbe:message>

  <sbe:message name="StopVenue" id="31" description="The matcher only answers it; the server does it">
    <field name="request" id="1" type="requestHeader"/>
  </sbe:message>

  <sbe:message name="BustTrade" id="32" description="The matcher keeps no trades, so the operator gives the particulars, from the journal">
    <field name="request" id="1" type="requestHeader"/>
    <field name="tradeId" id="2" type="int64"/>
    <field name="tradeTimeNs" id="3" type="int64"/>
    <field name="price" id="4" type="price"/>
    <field name="quantity" id="5" type="int64"/>
    <field name="buyOrderId" id="6" type="int64"/>
    <field name="sellOrderId" id="7" type="int64"/>
    <field name="instrumentId" id="8" type="int32"/>
    <field name="buyer" id="9" type="memberName"/>
    <field name="seller" id="10" type="memberName"/>
    <field name="reason" id="11" type="remark" description="Needed once the trade is more than 30 minutes old"/>
  </sbe:message>
  <sbe:message name="AddEarlyClose" id="33" sinceVersion="1" description="D1">
    <field name="request" id="1" type="requestHeader"/>
    <field name="closeNs" id="2" type="int64" description="When regular hours end on that day"/>
  </sbe:message>
  <sbe:message name="SplitStock" id="34" sinceVersion="1" description="D2">
    <field name="request" id="1" type="requestHeader"/>
    <field name="instrumentId" id="2" type="int32"/>
    <field name="newShares" id="3" type="int32"/>
    <field name="oldShares" id="4" type="int32"/>
  </sbe:message>
  <sbe:message name="RenameStock" id="35" sinceVersion="1" description="D3. The feed lists it again, under the same identifier">
    <field name="request" id="1" type="requestHeader"/>
    <field name="instrumentId" id="2" type="int32"/>
    <field name="symbol" id="3" type="symbol"/>
  </sbe:message>
  <sbe:message name="Delist" id="36" sinceVersion="1" description="D3. The feed gives its Status">
    <field name="request" id="1" type="requestHeader"/>
    <field name="instrumentId" id="2" type="int32"/>
  </sbe:message>

  <sbe:message name="CancelFor" id="37" sinceVersion="1" description="Cancels a member's order, frozen or not, with the reason OPERATOR">
    <field name="request" id="1" type="requestHeader"/>
    <field name="orderId" id="2" type="int64" description="0 for all its orders and quotes"/>
    <field name="member" id="3" type="memberName"/>
  </sbe:message>

  <sbe:message name="HaltAll" id="38" sinceVersion="1" description="Halts every stock, or resumes those that it halted">
    <field name="request" id="1" type="requestHeader"/>
    <field name="halted" id="2" type="Flag"/>
    <field name="reason" id="3" type="remark" description="Members see it in each Status"/>
  </sbe:message>

  <sbe:message name="RemoveMember" id="39" sinceVersion="1" description="Cancels its orders, raises its secret version, and blocks it until a SetMember names it again">
    <field name="request" id="1" type="requestHeader"/>
    <field name="member" id="2" type="memberName"/>
  </sbe:message>

  <sbe:message name="OpenVenue" id="70" sinceVersion="1" description="A restored venue takes orders again">
    <field name="request" id="1" type="requestHeader"/>
  </sbe:message>

  <sbe:message name="SetRate" id="71" sinceVersion="1" description="The matcher keeps it; the server enforces it">
    <field name="request" id="1" type="requestHeader"/>
    <field name="member" id="2" type="memberName"/>
    <field name="perSecond" id="3" type="int32" description="0 for no limit; -1 for what curb.toml says"/>
  </sbe:message>

  <sbe:message name="RotateSecret" id="72" sinceVersion="1" description="The matcher counts it; the server makes the secrets and ends the member's sessions">
    <field name="request" id="1" type="requestHeader"/>
    <field name="member" id="2" type="memberName"/>
    <field name="version" id="3" type="int32" description="The member's secret version becomes the greater of this and one more than it was"/>
  </sbe:message>

  <sbe:message name="EndSession" id="73" sinceVersion="1" description="The matcher only answers it; the server does it">
    <field name="request" id="1" type="requestHeader"/>
    <field name="account" id="2" type="accountName"/>
    <field name="sessionId" id="3" type="int32" description="0 for all the account's"/>
  </sbe:message>

  <!-- From the market feed or the operator: -->

  <sbe:message name="AwayQuote" id="40" description="A side with no price, or no size, is no quote">
    <field name="request" id="1" type="requestHeader"/>
    <field name="venue" id="2" type="venueName"/>
    <field name="bid" id="3" type="price"/>
    <field name="ask" id="4" type="price"/>
    <field name="instrumentId" id="5" type="int32"/>
    <field name="bidSize" id="6" type="int32"/>
    <field name="askSize" id="7" type="int32"/>
  </sbe:message>

  <sbe:message name="LastSale" id="41">
    <field name="request" id="1" type="requestHeader"/>
    <field name="price" id="2" type="price"/>
    <field name="instrumentId" id="3" type="int32"/>
    <field name="quantity" id="4" type="int32"/>
  </sbe:message>

  <sbe:message name="SetPrimary" id="42" description="The listing market's state">
    <field name="request" id="1" type="requestHeader"/>
    <field name="instrumentId" id="2" type="int32"/>
    <field name="open" id="3" type="Flag"/>
  </sbe:message>

  <sbe:message name="SetHalt" id="43">
    <field name="request" id="1" type="requestHeader"/>
    <field name="instrumentId" id="2" type="int32"/>
    <field name="halted" id="3" type="Flag"/>
  </sbe:message>

  <sbe:message name="SetPriceTest" id="44">
    <field name="request" id="1" type="requestHeader"/>
    <field name="instrumentId" id="2" type="int32"/>
    <field name="restricted" id="3" type="Flag"/>
  </sbe:message>
  <sbe:message name="Reopen" id="45" sinceVersion="1" description="A6: starts a quote period">
    <field name="request" id="1" type="requestHeader"/>
    <field name="periodNs" id="2" type="int64"/>
    <field name="instrumentId" id="3" type="int32"/>
  </sbe:message>
  <sbe:message name="SetBand" id="46" sinceVersion="1" description="V1. With neither price, the stock has no bands">
    <field name="request" id="1" type="requestHeader"/>
    <field name="lower" id="2" type="price"/>
    <field name="upper" id="3" type="price"/>
    <field name="instrumentId" id="4" type="int32"/>
  </sbe:message>
  <sbe:message name="TripBreaker" id="47" sinceVersion="1" description="V5">
    <field name="request" id="1" type="requestHeader"/>
    <field name="level" id="2" type="int32" description="1, 2 or 3"/>
  </sbe:message>

  <sbe:message name="RecordedAdd" id="48" sinceVersion="1" description="H1. The order belongs to the venue's own account, which is told of its fills">
    <field name="request" id="1" type="requestHeader"/>
    <field name="orderId" id="2" type="int64" description="Not 0, and unique across stocks. Below 0 it is unnamed: it stands first at its price, and may be added to"/>
    <field name="price" id="3" type="price"/>
    <field name="instrumentId" id="4" type="int32"/>
    <field name="quantity" id="5" type="int32"/>
    <field name="side" id="6" type="BookSide"/>
  </sbe:message>
  <sbe:message name="RecordedReduction" id="49" sinceVersion="1" description="H1. It does nothing to an order that is not open">
    <field name="request" id="1" type="requestHeader"/>
    <field name="orderId" id="2" type="int64"/>
    <field name="recorded" id="3" type="int32" description="What the source now says is open; 0 deletes the order"/>
  </sbe:message>
  <sbe:message name="RecordedExecution" id="50" sinceVersion="1" description="H2. It gives the order's price and side, since members may have taken all of it">
    <field name="request" id="1" type="requestHeader"/>
    <field name="orderId" id="2" type="int64"/>
    <field name="price" id="3" type="price"/>
    <field name="instrumentId" id="4" type="int32"/>
    <field name="quantity" id="5" type="int32"/>
    <field name="recorded" id="6" type="int32" description="What the source says is open afterwards"/>
    <field name="side" id="7" type="BookSide"/>
  </sbe:message>
  <sbe:message name="RecordedPrint" id="51" sinceVersion="1" description="H3: a hidden execution, or one of an unknown order">
    <field name="request" id="1" type="requestHeader"/>
    <field name="price" id="2" type="price"/>
    <field name="instrumentId" id="3" type="int32"/>
    <field name="quantity" id="4" type="int32"/>
  </sbe:message>

  <!-- From the router or the operator: -->

  <sbe:message name="RouteAnswer" id="60">
    <field name="request" id="1" type="requestHeader"/>
    <field name="routeId" id="2" type="int64"/>
    <field name="venue" id="3" type="venueName"/>
    <field name="price" id="4" type="price" description="None for the routed price"/>
    <field name="quantity" id="5" type="int32"/>
    <field name="outcome" id="6" type="RouteOutcome"/>
  </sbe:message>

  <!-- From the venue itself: -->

  <sbe:message name="UseRules" id="80" description="What follows runs under these rules, and its events are in the schema version of this message's header">
    <field name="request" id="1" type="requestHeader"/>
    <field name="rulesVersion" id="2" type="int32"/>
  </sbe:message>

  <sbe:message name="LogOn" id="81">
    <field name="request" id="1" type="requestHeader"/>
    <field name="account" id="2" type="accountName"/>
    <field name="role" id="3" type="Role"/>
    <field name="cancelOnDisconnect" id="4" type="Flag"/>
    <field name="person" id="5" type="personName" description="As the credentials gave it"/>
    <field name="programId" id="6" type="int64" description="As the credentials gave it"/>
    <field name="address" id="7" type="address" sinceVersion="1" description="The host that it came from; empty over IPC"/>
    <field name="origin" id="8" type="address" sinceVersion="1" description="As the credentials gave it"/>
  </sbe:message>

  <sbe:message name="LogOff" id="82">
    <field name="request" id="1" type="requestHeader"/>
    <field name="account" id="2" type="accountName"/>
    <field name="reason" id="3" type="Parting"/>
  </sbe:message>

  <sbe:message name="SetDiskLow" id="83" description="While it is low, new orders and replaces are refused">
    <field name="request" id="1" type="requestHeader"/>
    <field name="low" id="2" type="Flag"/>
  </sbe:message>

  <sbe:message name="PassOver" id="84" sinceVersion="1" description="Stands in for a command that made the matcher throw, with its sender and its request, and refuses it">
    <field name="request" id="1" type="requestHeader"/>
    <field name="failedUnit" id="2" type="int64" description="Where the command first failed"/>
    <field name="orderId" id="3" type="int64" description="The open order that it named, or 0"/>
    <field name="newOrders" id="4" type="int32" description="1 for an order, 2 for a cross, and otherwise 0"/>
    <field name="terms" id="5" type="orderTerms" description="Of the order, or of the cross's buy"/>
    <field name="sellTerms" id="6" type="orderTerms" description="Of the cross's sell"/>
    <field name="person" id="7" type="personName" description="Who chose to pass over it"/>
  </sbe:message>

  <sbe:message name="Restored" id="85" sinceVersion="1" description="The venue has been restored from a backup. It halts every stock, and takes only cancels until OpenVenue">
    <field name="request" id="1" type="requestHeader"/>
    <field name="lostUpTo" id="2" type="int64" description="Trades, routes and each account's requests, and so its orders, are numbered above this from now on"/>
  </sbe:message>

  <!-- Events for one account, 100 to 199. -->

  <sbe:message name="Accepted" id="100" description="Unless Repriced follows, what rests is ranked and shown at the limit">
    <field name="report" id="1" type="reportHeader"/>
    <field name="orderId" id="2" type="int64"/>
    <field name="terms" id="3" type="orderTerms"/>
    <field name="pegOffset" id="4" type="price" sinceVersion="1" semanticType="pegOffset"/>
    <field name="stopPrice" id="5" type="triggerPrice" sinceVersion="1" semanticType="stop"/>
    <field name="expireTimeNs" id="6" type="int64" sinceVersion="1" semanticType="until"/>
    <field name="minQuantity" id="7" type="int32" sinceVersion="1" semanticType="minQuantity"/>
  </sbe:message>

  <sbe:message name="Rejected" id="101">
    <field name="report" id="1" type="reportHeader"/>
    <field name="orderId" id="2" type="int64"/>
    <field name="reason" id="3" type="Reason"/>
    <field name="terms" id="4" type="orderTerms"/>
    <field name="pegOffset" id="5" type="price" sinceVersion="1" semanticType="pegOffset"/>
    <field name="stopPrice" id="6" type="triggerPrice" sinceVersion="1" semanticType="stop"/>
    <field name="expireTimeNs" id="7" type="int64" sinceVersion="1" semanticType="until"/>
    <field name="minQuantity" id="8" type="int32" sinceVersion="1" semanticType="minQuantity"/>
    <field name="limitValue" id="100" type="int64" sinceVersion="1" offset="192" description="As the check says, or 0"/>
    <field name="check" id="101" type="Check" sinceVersion="1"/>
    <field name="atFault" id="102" type="Instructions" sinceVersion="1" description="The instructions that failed the check, if any did"/>
  </sbe:message>

  <sbe:message name="Filled" id="102" description="For a complex order, in units at the net price, after its legs">
    <field name="report" id="1" type="reportHeader"/>
    <field name="orderId" id="2" type="int64"/>
    <field name="tradeId" id="3" type="int64" description="0 for a complex order that traded with the leg books"/>
    <field name="price" id="4" type="price"/>
    <field name="quantity" id="5" type="int32"/>
    <field name="leaves" id="6" type="int32"/>
    <field name="liquidity" id="7" type="Liquidity"/>
    <field name="value" id="8" type="money" description="Quantity x price x multiplier"/>
    <field name="instrumentId" id="9" type="int32" sinceVersion="1"/>
    <field name="side" id="10" type="OrderSide" sinceVersion="1" description="As the order gave it"/>
  </sbe:message>

  <sbe:message name="Cancelled" id="103">
    <field name="report" id="1" type="reportHeader"/>
    <field name="orderId" id="2" type="int64"/>
    <field name="quantity" id="3" type="int32" description="What was still open"/>
    <field name="reason" id="4" type="Reason"/>
  </sbe:message>

  <sbe:message name="Replaced" id="104">
    <field name="report" id="1" type="reportHeader"/>
    <field name="orderId" id="2" type="int64"/>
    <field name="price" id="3" type="price"/>
    <field name="quantity" id="4" type="int32" description="The new total"/>
    <field name="leaves" id="5" type="int32"/>
    <field name="keptPriority" id="6" type="Flag" description="Off if it arrives again as new"/>
  </sbe:message>

  <sbe:message name="Decremented" id="105" description="Self-trade prevention took shares off the order">
    <field name="report" id="1" type="reportHeader"/>
    <field name="orderId" id="2" type="int64"/>
    <field name="quantity" id="3" type="int32" description="The new total"/>
    <field name="leaves" id="4" type="int32"/>
  </sbe:message>

  <sbe:message name="Refused" id="106" description="A request other than a new order changed nothing, or any request was a duplicate">
    <field name="report" id="1" type="reportHeader"/>
    <field name="orderId" id="2" type="int64" description="0 if the request named no order"/>
    <field name="reason" id="3" type="Reason"/>
    <field name="limitValue" id="4" type="int64" sinceVersion="1" description="As the check says, or 0"/>
    <field name="check" id="5" type="Check" sinceVersion="1"/>
  </sbe:message>

  <sbe:message name="Done" id="107" description="Ends a request that has no other answer">
    <field name="report" id="1" type="reportHeader"/>
  </sbe:message>

  <sbe:message name="Repriced" id="108">
    <field name="report" id="1" type="reportHeader"/>
    <field name="orderId" id="2" type="int64"/>
    <field name="ranked" id="3" type="price"/>
    <field name="shown" id="4" type="price" description="None if hidden"/>
    <field name="move" id="5" type="Move"/>
  </sbe:message>

  <sbe:message name="Routed" id="109">
    <field name="report" id="1" type="reportHeader"/>
    <field name="orderId" id="2" type="int64"/>
    <field name="routeId" id="3" type="int64"/>
    <field name="price" id="4" type="price"/>
    <field name="quantity" id="5" type="int32"/>
    <field name="venue" id="6" type="venueName"/>
  </sbe:message>

  <sbe:message name="FilledAway" id="110">
    <field name="report" id="1" type="reportHeader"/>
    <field name="orderId" id="2" type="int64"/>
    <field name="routeId" id="3" type="int64"/>
    <field name="price" id="4" type="price"/>
    <field name="quantity" id="5" type="int32"/>
    <field name="leaves" id="6" type="int32"/>
    <field name="venue" id="7" type="venueName"/>
    <field name="instrumentId" id="8" type="int32" sinceVersion="1"/>
    <field name="side" id="9" type="OrderSide" sinceVersion="1" description="As the order gave it"/>
  </sbe:message>

  <sbe:message name="RouteOrder" id="111" description="For the router to send as an immediate-or-cancel intermarket sweep">
    <field name="report" id="1" type="reportHeader"/>
    <field name="routeId" id="2" type="int64"/>
    <field name="price" id="3" type="price"/>
    <field name="instrumentId" id="4" type="int32"/>
    <field name="quantity" id="5" type="int32"/>
    <field name="side" id="6" type="OrderSide"/>
    <field name="venue" id="7" type="venueName"/>
  </sbe:message>

  <sbe:message name="AccountOpened" id="112" description="An account's first event">
    <field name="report" id="1" type="reportHeader"/>
    <field name="account" id="2" type="accountName"/>
  </sbe:message>

  <sbe:message name="LegFilled" id="113" description="One trade in one leg of a complex order. Its side is BUY or SELL; a short-sale mark is in StockLeg">
    <field name="report" id="1" type="reportHeader"/>
    <field name="orderId" id="2" type="int64"/>
    <field name="tradeId" id="3" type="int64"/>
    <field name="price" id="4" type="price"/>
    <field name="quantity" id="5" type="int64"/>
    <field name="instrumentId" id="6" type="int32"/>
    <field name="side" id="7" type="OrderSide"/>
    <field name="value" id="8" type="money"/>
  </sbe:message>

  <sbe:message name="StrategyDefined" id="114">
    <field name="report" id="1" type="reportHeader"/>
    <field name="instrumentId" id="2" type="int32"/>
    <field name="reversed" id="3" type="Flag" description="Orders under this name need the reversed instruction"/>
    <field name="name" id="4" type="alias"/>
  </sbe:message>

  <sbe:message name="StockLeg" id="115" description="For the designated broker to execute as a qualified contingent trade">
    <field name="report" id="1" type="reportHeader"/>
    <field name="tradeId" id="2" type="int64"/>
    <field name="price" id="3" type="price"/>
    <field name="shares" id="4" type="int64"/>
    <field name="instrumentId" id="5" type="int32"/>
    <field name="mark" id="6" type="StockMark"/>
    <field name="buyer" id="7" type="memberName"/>
    <field name="seller" id="8" type="memberName"/>
  </sbe:message>

  <sbe:message name="Busted" id="116" description="The trade no longer stands. The order is not restored">
    <field name="report" id="1" type="reportHeader"/>
    <field name="orderId" id="2" type="int64"/>
    <field name="tradeId" id="3" type="int64"/>
    <field name="price" id="4" type="price"/>
    <field name="quantity" id="5" type="int64"/>
    <field name="instrumentId" id="6" type="int32"/>
  </sbe:message>
  <sbe:message name="Triggered" id="117" sinceVersion="1" description="P4: a last sale has reached the order's trigger price">
    <field name="report" id="1" type="reportHeader"/>
    <field name="orderId" id="2" type="int64"/>
    <field name="salePrice" id="3" type="price"/>
  </sbe:message>
  <sbe:message name="QuoteRejected" id="118" sinceVersion="1" description="M1: one entry of a MassQuote. Its old sides are reported as cancelled">
    <field name="report" id="1" type="reportHeader"/>
    <field name="limitValue" id="2" type="int64" description="As the check says, or 0"/>
    <field name="instrumentId" id="3" type="int32"/>
    <field name="reason" id="4" type="Reason"/>
    <field name="check" id="5" type="Check"/>
  </sbe:message>
  <sbe:message name="Labelled" id="150" sinceVersion="1" description="Repeats a LabelOrder">
    <field name="report" id="1" type="reportHeader"/>
    <field name="orderId" id="2" type="int64"/>
    <field name="name" id="3" type="longName"/>
    <field name="note" id="4" type="note"/>
  </sbe:message>
  <sbe:message name="EventLost" id="199" sinceVersion="1" description="Is sent again in place of an event that a damaged journal has lost. It has only that event's sequence number and account">
    <field name="report" id="1" type="reportHeader"/>
  </sbe:message>

  <sbe:message name="EventsArchived" id="198" sinceVersion="1" description="Is sent again in place of a run of events that have been archived. It has the first one's sequence number">
    <field name="report" id="1" type="reportHeader"/>
    <field name="lastSequence" id="2" type="int64" description="Of the run's last event"/>
  </sbe:message>

  <sbe:message name="Waiting" id="119" sinceVersion="1" description="The order is live off the book: for an auction (A2, A6), or as a stop (P4). If it later rests, Repriced says so">
    <field name="report" id="1" type="reportHeader"/>
    <field name="orderId" id="2" type="int64"/>
  </sbe:message>

  <!-- The public feed, 200 to 299. -->

  <sbe:message name="Listed" id="200">
    <field name="feed" id="1" type="feedHeader"/>
    <field name="instrumentId" id="2" type="int32"/>
    <field name="symbol" id="3" type="symbol"/>
    <field name="leverage" id="4" type="int64"/>
    <field name="previousClose" id="5" type="price" sinceVersion="1"/>
    <field name="options" id="6" type="ListingOptions" sinceVersion="1"/>
    <field name="tier" id="7" type="uint8" sinceVersion="1" description="1 or 2 for the venue's own price bands (V3), or 0"/>
  </sbe:message>

  <sbe:message name="Status" id="201">
    <field name="feed" id="1" type="feedHeader"/>
    <field name="instrumentId" id="2" type="int32"/>
    <field name="halted" id="3" type="Flag"/>
    <field name="primaryOpen" id="4" type="Flag"/>
    <field name="priceTest" id="5" type="Flag"/>
    <field name="state" id="6" type="TradingState" sinceVersion="1" description="Says more than halted does"/>
    <field name="quotingUntilNs" id="7" type="int64" sinceVersion="1" description="When the quote period's time is up, or 0"/>
    <field name="reason" id="8" type="remark" sinceVersion="1" description="Why it is halted, or empty"/>
  </sbe:message>

  <sbe:message name="PhaseChanged" id="202">
    <field name="feed" id="1" type="feedHeader"/>
    <field name="phase" id="2" type="Phase"/>
  </sbe:message>

  <sbe:message name="Quote" id="203" description="Our best shown prices, and the NBBO">
    <field name="feed" id="1" type="feedHeader"/>
    <field name="instrumentId" id="2" type="int32"/>
    <field name="bid" id="3" type="price"/>
    <field name="bidSize" id="4" type="int64"/>
    <field name="ask" id="5" type="price"/>
    <field name="askSize" id="6" type="int64"/>
    <field name="nationalBid" id="7" type="price"/>
    <field name="nationalAsk" id="8" type="price"/>
  </sbe:message>

  <sbe:message name="Trade" id="204">
    <field name="feed" id="1" type="feedHeader"/>
    <field name="instrumentId" id="2" type="int32"/>
    <field name="tradeId" id="3" type="int64"/>
    <field name="price" id="4" type="price"/>
    <field name="reference" id="5" type="int64" description="The shown order that this reduces, or 0"/>
    <field name="quantity" id="6" type="int32"/>
  </sbe:message>

  <sbe:message name="OrderShown" id="205" description="Joins the back of the queue at its price">
    <field name="feed" id="1" type="feedHeader"/>
    <field name="instrumentId" id="2" type="int32"/>
    <field name="reference" id="3" type="int64"/>
    <field name="price" id="4" type="price"/>
    <field name="quantity" id="5" type="int32"/>
    <field name="side" id="6" type="BookSide"/>
  </sbe:message>

  <sbe:message name="OrderReduced" id="206">
    <field name="feed" id="1" type="feedHeader"/>
    <field name="instrumentId" id="2" type="int32"/>
    <field name="reference" id="3" type="int64"/>
    <field name="quantity" id="4" type="int32" description="What is still shown; 0 removes it"/>
  </sbe:message>

  <sbe:message name="SeriesListed" id="207">
    <field name="feed" id="1" type="feedHeader"/>
    <field name="instrumentId" id="2" type="int32"/>
    <field name="series" id="3" type="seriesTerms"/>
  </sbe:message>

  <sbe:message name="StrategyListed" id="208" description="With the legs and the name of its first definition">
    <field name="feed" id="1" type="feedHeader"/>
    <field name="instrumentId" id="2" type="int32"/>
    <field name="legs" id="3" type="strategyLegs"/>
    <field name="name" id="4" type="alias"/>
  </sbe:message>

  <sbe:message name="LegTrade" id="209" description="An option leg of a trade between complex orders. It touches no book">
    <field name="feed" id="1" type="feedHeader"/>
    <field name="instrumentId" id="2" type="int32"/>
    <field name="tradeId" id="3" type="int64"/>
    <field name="price" id="4" type="price"/>
    <field name="quantity" id="5" type="int32"/>
  </sbe:message>

  <sbe:message name="AuctionStarted" id="210">
    <field name="feed" id="1" type="feedHeader"/>
    <field name="instrumentId" id="2" type="int32"/>
    <field name="price" id="3" type="price"/>
    <field name="endNs" id="4" type="int64"/>
    <field name="quantity" id="5" type="int32"/>
    <field name="side" id="6" type="BookSide"/>
  </sbe:message>

  <sbe:message name="AuctionEnded" id="211">
    <field name="feed" id="1" type="feedHeader"/>
    <field name="instrumentId" id="2" type="int32"/>
  </sbe:message>

  <sbe:message name="CrossRequested" id="212" description="The request for a market of a customer cross">
    <field name="feed" id="1" type="feedHeader"/>
    <field name="instrumentId" id="2" type="int32"/>
  </sbe:message>

  <sbe:message name="TradeBusted" id="213">
    <field name="feed" id="1" type="feedHeader"/>
    <field name="instrumentId" id="2" type="int32"/>
    <field name="tradeId" id="3" type="int64"/>
    <field name="price" id="4" type="price"/>
    <field name="quantity" id="5" type="int64"/>
  </sbe:message>

  <sbe:message name="Bands" id="214" sinceVersion="1" description="V1: the price bands. With neither price, the stock has none">
    <field name="feed" id="1" type="feedHeader"/>
    <field name="instrumentId" id="2" type="int32"/>
    <field name="lower" id="3" type="price"/>
    <field name="upper" id="4" type="price"/>
  </sbe:message>

  <sbe:message name="Imbalance" id="215" sinceVersion="1" description="A7: what an auction would do now">
    <field name="feed" id="1" type="feedHeader"/>
    <field name="instrumentId" id="2" type="int32"/>
    <field name="price" id="3" type="price" description="None where nothing would trade"/>
    <field name="paired" id="4" type="int64"/>
    <field name="imbalance" id="5" type="int64"/>
    <field name="side" id="6" type="ImbalanceSide"/>
    <field name="auction" id="7" type="CallAuction"/>
  </sbe:message>

  <sbe:message name="AuctionResult" id="216" sinceVersion="1" description="A4: a call auction has run. If it traded, a Trade has just printed it all">
    <field name="feed" id="1" type="feedHeader"/>
    <field name="instrumentId" id="2" type="int32"/>
    <field name="price" id="3" type="price" description="None if nothing traded"/>
    <field name="quantity" id="4" type="int64"/>
    <field name="auction" id="5" type="CallAuction"/>
  </sbe:message>

  <sbe:message name="OfficialClose" id="217" sinceVersion="1" description="A5">
    <field name="feed" id="1" type="feedHeader"/>
    <field name="instrumentId" id="2" type="int32"/>
    <field name="price" id="3" type="price"/>
  </sbe:message>

  <sbe:message name="StockSplit" id="218" sinceVersion="1" description="D2. Its series are adjusted from now on">
    <field name="feed" id="1" type="feedHeader"/>
    <field name="instrumentId" id="2" type="int32"/>
    <field name="newShares" id="3" type="int32"/>
    <field name="oldShares" id="4" type="int32"/>
    <field name="previousClose" id="5" type="price" description="As restated, or none"/>
  </sbe:message>

  <!-- Session messages, from 300. They are not journaled and have no sequence numbers. From clients: -->

  <sbe:message name="Hello" id="300" description="Says where the client listens. The version in its header is the one that the session hears">
    <field name="streamId" id="1" type="int32"/>
    <field name="port" id="2" type="int32" description="Over UDP, a port of the address that this came from"/>
  </sbe:message>

  <sbe:message name="Credentials" id="301">
    <field name="account" id="1" type="accountName"/>
    <field name="proof" id="2" type="bytes32" description="HMAC-SHA256 of the nonce, account and role, keyed by the secret"/>
    <field name="nextSequence" id="3" type="int64" description="The first event wanted; 0 for new ones only"/>
    <field name="role" id="4" type="Role"/>
    <field name="cancelOnDisconnect" id="5" type="Flag" description="Cancel the member's orders if the session ends other than by its own Goodbye"/>
    <field name="person" id="6" type="personName" description="Who is at the keyboard, or empty. It is recorded, not checked"/>
    <field name="programId" id="7" type="int64" description="Any number that the client keeps from one connection to the next, and no other client uses"/>
    <field name="origin" id="8" type="address" sinceVersion="1" description="From a gateway: its protocol and its client's address. It is recorded, not checked"/>
    <field name="unlessInUse" id="9" type="Flag" sinceVersion="1" description="Refuse this logon, rather than end another program's session"/>
  </sbe:message>

  <sbe:message name="Query" id="302" description="Answered in step with the events, and ended by QueryEnd">
    <field name="instrumentId" id="1" type="int32"/>
    <field name="question" id="2" type="Question"/>
    <field name="member" id="3" type="alias" sinceVersion="1" description="For ALL_ORDERS; empty for every member"/>
  </sbe:message>

  <sbe:message name="Goodbye" id="303" semanticType="either-side" description="Either side may send it">
    <field name="reason" id="1" type="Parting"/>
    <field name="by" id="2" type="remark" sinceVersion="1" description="From the venue: who ended the session, if someone did"/>
  </sbe:message>

  <sbe:message name="Heartbeat" id="304" semanticType="either-side" description="Each side of a session sends one twice a second">
  </sbe:message>

  <!-- From the venue: -->

  <sbe:message name="Challenge" id="320">
    <field name="nonce" id="1" type="bytes32"/>
  </sbe:message>

  <sbe:message name="Welcome" id="321" description="Follows the directory, and precedes the events sent again">
    <field name="lastSequence" id="1" type="int64"/>
    <field name="lastRequestId" id="2" type="int64"/>
    <field name="feedSequence" id="3" type="int64"/>
    <field name="timeNs" id="4" type="int64"/>
    <field name="accountId" id="5" type="int32"/>
    <field name="inheritedRequestId" id="6" type="int64" description="The last request before this programId took the account over. Any later one is that program's own"/>
    <field name="takeoverSequence" id="7" type="int64" sinceVersion="1" description="0 unless this logon ended another session of the account. The events from this one to lastSequence came of that"/>
    <field name="lostUpTo" id="8" type="int64" sinceVersion="1" description="As the last Restored gave it, or 0. A client that sees it change may have heard events that are lost"/>
  </sbe:message>

  <sbe:message name="FrameRefused" id="322">
    <field name="templateId" id="1" type="int32" description="0 if the frame has no header"/>
    <field name="fault" id="2" type="FrameFault"/>
  </sbe:message>

  <sbe:message name="StreamPosition" id="323">
    <field name="sequence" id="1" type="int64"/>
    <field name="accountId" id="2" type="int32"/>
  </sbe:message>

  <sbe:message name="BookSnapshot" id="324" description="PhaseChanged, Status, an OrderShown for each order and a Quote follow; for a strategy, then any AuctionStarted and the Quote of each leg">
    <field name="instrumentId" id="1" type="int32"/>
  </sbe:message>

  <sbe:message name="OpenRoute" id="325">
    <field name="routeId" id="1" type="int64"/>
    <field name="sentNs" id="2" type="int64"/>
    <field name="orderId" id="3" type="int64"/>
    <field name="price" id="4" type="price"/>
    <field name="instrumentId" id="5" type="int32"/>
    <field name="quantity" id="6" type="int32"/>
    <field name="side" id="7" type="OrderSide"/>
    <field name="member" id="8" type="memberName"/>
    <field name="venue" id="9" type="venueName"/>
  </sbe:message>

  <sbe:message name="QueryEnd" id="326">
    <field name="feedSequence" id="1" type="int64"/>
    <field name="timeNs" id="2" type="int64"/>
    <field name="refusedFrames" id="3" type="int64" description="Since the server started"/>
    <field name="question" id="4" type="Question"/>
  </sbe:message>

  <sbe:message name="VenueSilent" id="327" description="Tells the operator and the market feed that an away venue's quotes have stopped">
    <field name="silentNs" id="1" type="int64"/>
    <field name="venue" id="2" type="venueName"/>
  </sbe:message>

  <sbe:message name="FeedGap" id="328" description="The reader has missed public events, and must ask again for the books that it follows">
    <field name="firstMissed" id="1" type="int64"/>
    <field name="lastMissed" id="2" type="int64"/>
  </sbe:message>

  <sbe:message name="Throttled" id="329" description="The session has reached its rate. Its requests wait their turn; none is lost">
    <field name="perSecond" id="1" type="int32"/>
  </sbe:message>

  <sbe:message name="VenueStatus" id="330">
    <field name="lastUnit" id="1" type="int64"/>
    <field name="syncedUnit" id="2" type="int64" description="The last that is known to be on disk"/>
    <field name="snapshotUnit" id="3" type="int64" description="Of the newest snapshot, or 0"/>
    <field name="failedSnapshots" id="4" type="int64" description="Since the server started"/>
    <field name="freeBytes" id="5" type="int64" description="On the journal's disk"/>
    <field name="diskLow" id="6" type="Flag"/>
    <field name="diskDays" id="7" type="int32" sinceVersion="1" description="Trading days until the disk is down to its reserve, at the pace of the last few; negative while that is not known"/>
  </sbe:message>

  <sbe:message name="OpenSession" id="331">
    <field name="requests" id="1" type="int64" description="Commands since its logon"/>
    <field name="account" id="2" type="accountName"/>
    <field name="role" id="3" type="Role"/>
    <field name="remote" id="4" type="Flag" description="Over UDP"/>
    <field name="sessionId" id="5" type="int32" sinceVersion="1"/>
    <field name="logonNs" id="6" type="int64" sinceVersion="1"/>
    <field name="cancelOnDisconnect" id="7" type="Flag" sinceVersion="1"/>
    <field name="person" id="8" type="personName" sinceVersion="1"/>
    <field name="address" id="9" type="address" sinceVersion="1"/>
    <field name="origin" id="10" type="address" sinceVersion="1"/>
  </sbe:message>

  <sbe:message name="OpenOrder" id="332" sinceVersion="1" description="One of the member's open orders, in its own direction">
    <field name="orderId" id="1" type="int64"/>
    <field name="price" id="2" type="price" description="The limit; none for a market order"/>
    <field name="ranked" id="3" type="price" description="None unless it is on the book"/>
    <field name="instrumentId" id="4" type="int32"/>
    <field name="quantity" id="5" type="int32" description="The total, fills included"/>
    <field name="leaves" id="6" type="int32"/>
    <field name="instructions" id="7" type="Instructions"/>
    <field name="side" id="8" type="OrderSide"/>
    <field name="timeInForce" id="9" type="TimeInForce"/>
    <field name="member" id="10" type="accountName"/>
  </sbe:message>

  <sbe:message name="MemberTerms" id="340" sinceVersion="1" description="A member's rights and limits, as a SetMember would give them">
    <field name="member" id="1" type="memberName"/>
    <field name="maxValue" id="2" type="price"/>
    <field name="grossCredit" id="3" type="price"/>
    <field name="netCredit" id="4" type="price"/>
    <field name="maxQuantity" id="5" type="int32"/>
    <field name="maxOpen" id="6" type="int32"/>
    <field name="throughPercent" id="7" type="int32"/>
    <field name="rights" id="8" type="Rights"/>
    <field name="given" id="9" type="GivenLimits"/>
    <field name="rate" id="10" type="int32" description="As SetRate gives it"/>
    <field name="secretVersion" id="11" type="int32"/>
    <field name="openOrders" id="12" type="int32"/>
    <field name="blocked" id="13" type="Flag"/>
    <field name="removed" id="14" type="Flag"/>
  </sbe:message>

  <sbe:message name="AwayVenue" id="341" sinceVersion="1">
    <field name="venue" id="1" type="venueName"/>
  </sbe:message>

  <sbe:message name="PositionsAsOf" id="350" sinceVersion="1" description="Starts the answer to POSITIONS">
    <field name="unit" id="1" type="int64" description="The last that is counted. Every event sent before the question was read is in it or an earlier one"/>
    <field name="complete" id="2" type="Flag" description="Off if some of the journal is lost or cannot be read, so that fills may be missing"/>
  </sbe:message>

  <sbe:message name="Position" id="351" sinceVersion="1" description="One member's holding in one stock or series, with its totals since the venue began">
    <field name="member" id="1" type="memberName"/>
    <field name="symbol" id="2" type="symbol"/>
    <field name="quantity" id="3" type="int64" description="Negative if short"/>
    <field name="bought" id="4" type="int64"/>
    <field name="sold" id="5" type="int64"/>
    <field name="mark" id="6" type="price" description="The price that it is valued at"/>
    <field name="instrumentId" id="7" type="int32"/>
    <field name="multiplier" id="8" type="int32"/>
    <field name="cash" id="9" type="money" description="Received less paid for fills, before fees"/>
    <field name="cashInLieu" id="10" type="money" description="For the fractions of a share that splits left"/>
    <field name="cost" id="11" type="money" description="Of the quantity, at average cost; negative if short"/>
    <field name="fees" id="12" type="money"/>
    <field name="rebates" id="13" type="money"/>
  </sbe:message>

  <!-- In the journal only. -->

  <sbe:message name="UnitHeader" id="400" description="Its block, with no message header, starts each unit; a command and its events follow">
    <field name="checksum" id="1" type="int32" description="CRC-32C of the rest of the unit"/>
    <field name="previousChecksum" id="2" type="int32"/>
    <field name="length" id="3" type="int32" description="Of the whole unit"/>
    <field name="sender" id="4" type="int32" description="An account, or 0 for the venue itself"/>
    <field name="number" id="5" type="int64" description="Counts units from 1"/>
    <field name="timeNs" id="6" type="int64"/>
  </sbe:message>
</sbe:messageSchema>
